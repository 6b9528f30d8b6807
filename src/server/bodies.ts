import { ParamsError, startOf } from './errors.js'

/** One value of a form. A framework has already grouped the values of a repeated name, and perhaps the names too. */
export type Sent = string | File | readonly Sent[] | { readonly [name: string]: Sent }

/** Pairs, as in `FormData`, or the object that a framework has made of them. */
export type Body = Iterable<readonly [string, Sent]> | { readonly [name: string]: Sent }

export function entriesOf(body: unknown): Iterable<readonly [string, unknown]> {
  if (isPlainObject(body)) return Object.entries(body)
  if (typeof body === 'object' && body && Symbol.iterator in body) return pairsIn(body as Iterable<unknown>)
  throw new ParamsError(
    'unreadable',
    'The body',
    `is ${describe(body)}, and not a parsed form. Add a URL-encoded body parser`,
  )
}

function* pairsIn(entries: Iterable<unknown>): Iterable<readonly [string, unknown]> {
  for (const entry of entries) {
    if (Array.isArray(entry) && typeof entry[0] === 'string') yield entry as [string, unknown]
    else
      throw new ParamsError('unreadable', 'The body', `holds ${describe(entry)}, and not a pair of a name and a value`)
  }
}

/**
 * Fastify's objects inherit from an empty object, not from `Object.prototype`. So this checks the constructor's name.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value || Symbol.iterator in value) return false
  const { constructor: type = Object } = Object.getPrototypeOf(value) ?? {}
  return type.name === 'Object'
}

export function describe(value: unknown): string {
  if (value == null) return `${value}`
  return typeof value === 'object'
    ? `of the class ${startOf(`${Object.getPrototypeOf(value)?.constructor?.name}`)}`
    : `a ${typeof value}`
}
