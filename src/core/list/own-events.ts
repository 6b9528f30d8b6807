import { logErrors } from '../dom/mistake.js'
import type { Detail } from './details.js'
import { listOf } from './instances.js'

/** A listener for a list's event. It passes over one of the same name from the page, or from the Cocooned gem's script. */
export function onOwnEvent<Own extends Detail>(listener: (detail: Own) => void): (event: CustomEvent) => void {
  return ({ detail, type }) => {
    const list = listOf(detail?.cocooned?.container)
    if (list && list === detail.cocooned && (detail.node || type === 'cocooned:ready'))
      logErrors(() => listener(detail))
  }
}
