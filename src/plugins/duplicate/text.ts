import { type Field, within } from '../../plugin.js'

// Some widgets read the `value` attribute when they start. So if a person has typed 7 over a stored 1, the copy has
// `value="7"` until the next task, and then `value="1"` for a form reset. Meanwhile the 1 waits in another attribute,
// which survives if the page is cloned.

const TRUE_DEFAULT = 'data-cocooned-default'

export function copyText(value: string, original: Field, copy: Field): void {
  const defaultValue = original.getAttribute(TRUE_DEFAULT) ?? original.defaultValue
  // A number field's `step` counts from its `value` attribute, so a swap would make an invalid number valid.
  const isSwapped = value !== defaultValue && !/^(hidden|password)$/.test(copy.type) && !original.validity?.stepMismatch
  Object.assign(copy, { defaultValue: isSwapped ? value : defaultValue, value })
  copy.removeAttribute(TRUE_DEFAULT)
  if (original.dataset.cocoonedReset) copy.dataset.cocoonedReset = original.dataset.cocoonedReset
  if (!isSwapped) return

  copy.setAttribute(TRUE_DEFAULT, defaultValue)
  exposeTrueDefault(copy)
  original.getRootNode().addEventListener('reset', beforeReset, true)
  setTimeout(() => {
    Reflect.deleteProperty(copy, 'defaultValue')
    if (copy.defaultValue === value) restoreDefault(copy)
    else copy.removeAttribute(TRUE_DEFAULT)
  })
}

/**
 * A `before-insert` listener may run `field.value = field.defaultValue`. It has to get the stored text, not the typed
 * one.
 */
function exposeTrueDefault(copy: Field): void {
  const prototype = Object.getPrototypeOf(copy)
  Object.defineProperty(copy, 'defaultValue', {
    configurable: true,
    get: () =>
      (copy.isConnected ? null : copy.getAttribute(TRUE_DEFAULT)) ?? Reflect.get(prototype, 'defaultValue', copy),
    set: (text) => Reflect.set(prototype, 'defaultValue', text, copy),
  })
}

function beforeReset({ currentTarget }: Event): void {
  within<Field>(currentTarget as Document, `[${TRUE_DEFAULT}]`).forEach(restoreDefault)
}

function restoreDefault(field: Field): void {
  // If a widget has made the field `type=hidden`, the attribute is its value, and restoring it would lose the copied
  // text.
  if (field.type !== 'hidden') field.defaultValue = field.getAttribute(TRUE_DEFAULT) ?? field.defaultValue
  field.removeAttribute(TRUE_DEFAULT)
}
