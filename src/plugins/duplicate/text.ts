import { type Field, within } from '../../plugin.js'

// Some widgets start from the `value` attribute, so a copy's has its text until they have. But a reset goes by the original's
// default. That is kept in the DOM meanwhile, because the page may be cloned.

const LENT = 'data-cocooned-default'

export function copyText(value: string, original: Field, copy: Field): void {
  const defaultValue = original.getAttribute(LENT) ?? original.defaultValue
  // A number's attribute is also what its step counts from.
  const isLent = value !== defaultValue && !/^(hidden|password)$/.test(copy.type) && !original.validity?.stepMismatch
  Object.assign(copy, { defaultValue: isLent ? value : defaultValue, value })
  copy.removeAttribute(LENT)
  if (original.dataset.cocoonedReset) copy.dataset.cocoonedReset = original.dataset.cocoonedReset
  if (!isLent) return

  copy.setAttribute(LENT, defaultValue)
  showStoredDefault(copy)
  original.getRootNode().addEventListener('reset', beforeReset, true)
  setTimeout(() => {
    Reflect.deleteProperty(copy, 'defaultValue')
    if (copy.defaultValue === value) takeBack(copy)
    else copy.removeAttribute(LENT)
  })
}

/** A `before-insert` listener may put a field of the copy back to its `defaultValue`. */
function showStoredDefault(copy: Field): void {
  const own = Object.getPrototypeOf(copy)
  Object.defineProperty(copy, 'defaultValue', {
    configurable: true,
    get: () => (copy.isConnected ? null : copy.getAttribute(LENT)) ?? Reflect.get(own, 'defaultValue', copy),
    set: (text) => Reflect.set(own, 'defaultValue', text, copy),
  })
}

function beforeReset({ currentTarget }: Event): void {
  within<Field>(currentTarget as Document, `[${LENT}]`).forEach(takeBack)
}

function takeBack(field: Field): void {
  // A widget that has hidden the field has made the attribute its value.
  if (field.type !== 'hidden') field.defaultValue = field.getAttribute(LENT) ?? field.defaultValue
  field.removeAttribute(LENT)
}
