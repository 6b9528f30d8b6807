import { type Field, hiddenField, isDisabled, isHidden, nameOf } from '../dom/fields.js'
import { mark } from '../dom/markup.js'
import { unwatched } from '../dom/watcher.js'
import type { Succession } from '../removal/has-one-successor.js'
import { replace, storeIn } from '../removal/has-one-successor.js'
import type { Row } from '../rows/row.js'
import type { Insertion } from '../templates/insertion.js'
import { EDITOR_TIES, TIES } from '../templates/unique-ids.js'

// Where an older library's rows arrive otherwise than the kernel's own.

/** The attributes whose ids are renewed if the page has them already. An older page's scripts may count on a repeated id. */
export function tiesOf({ spots, keepsRepeatedIds = spots !== undefined }: Insertion): RegExp {
  return keepsRepeatedIds ? EDITOR_TIES : TIES
}

/** How a has_one takes the place of a removed one. */
export function successionOf({ keepsRecord }: Insertion): Succession {
  return keepsRecord ? takeOver : replace
}

/**
 * Copies the removed row's id into the new has_one, so that the server updates that record.
 *
 * The originals also leave the removed row on the page, where a listener may clear it away with `$('.fields').first().remove()`.
 * An empty copy stands in for it until the returned function runs, so that such a listener does not take the new row.
 */
function takeOver(successor: Row, predecessor: Row, destroyField: Field | undefined): (() => void) | undefined {
  const inherited = inherit(successor, predecessor, destroyField)
  if (predecessor.detached) return
  const { item, parts } = predecessor
  const standIn = item.cloneNode() as HTMLElement
  standIn.removeAttribute('id')
  mark(standIn, 'cocoonedGhost')
  parts[0]?.before(standIn)
  const store = storeIn(successor, predecessor)

  return () => {
    if (standIn.parentNode) return unwatched(() => standIn.remove())
    store.remove()
    for (const [field, copy] of inherited) if (item.contains(field)) copy.remove()
  }
}

/** Has a successor send the hidden fields that only its predecessor has, such as the key. Returns each with its copy. */
function inherit(successor: Row, predecessor: Row, destroyField: Field | undefined): [Field, Field][] {
  const taken = successor.fields.concat(destroyField ?? []).map(nameOf)
  const isSent = (field: Field): boolean => isHidden(field) && !isDisabled(field) && !field.dataset.cocoonedImposed
  return [...predecessor.fields, ...predecessor.remoteFields]
    .filter((field) => isSent(field) && !taken.includes(field.name))
    .map((field) => [field, successor.item.appendChild(hiddenField(field.name, field.value, field))])
}
