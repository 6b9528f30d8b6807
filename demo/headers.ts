import type { MiddlewareHandler } from 'hono'
import { secureHeaders } from 'hono/secure-headers'

const SELF = ["'self'"]
const NONE = ["'none'"]
const INLINE = [...SELF, "'unsafe-inline'"]

const STRICT = {
  ...{ defaultSrc: NONE, baseUri: NONE, frameAncestors: NONE },
  ...{ scriptSrc: SELF, styleSrc: SELF, imgSrc: SELF, formAction: SELF },
}
/** An example is one file, with its script and styles in it, and holds nothing that a person typed. Bootstrap's icons are data. */
const EXAMPLE = { scriptSrc: INLINE, styleSrc: INLINE, imgSrc: [...SELF, 'data:'], frameAncestors: SELF }

export const securityHeaders: MiddlewareHandler = (c, next) => {
  const { path } = c.req
  const more = !path.startsWith('/examples/') ? {} : path.endsWith('.html') ? EXAMPLE : { frameSrc: SELF }
  return secureHeaders({ referrerPolicy: 'same-origin', contentSecurityPolicy: { ...STRICT, ...more } })(c, next)
}
