import type { Field } from '../dom/fields.js'
import { CONTAINER, containerOf, REMOVED } from '../dom/markup.js'
import { logErrors } from '../dom/mistake.js'
import { all, closest, matches, rootOf } from '../dom/nodes.js'
import { flushChanges, unwatched, watched } from '../dom/watcher.js'
import { finishExit } from '../feedback/animation.js'
import type { Listeners } from '../hooks/hooks.js'
import { listOf } from '../list/instances.js'
import type { List } from '../list/list.js'
import { correctNames, endWithholding, withholdFromHistory } from '../renumbering/displaced-fields.js'
import { rowAround } from '../rows/row.js'
import { onClick } from './clicks.js'
import { applyDestroyBox, applyTypedPositions, keepBoundsOnReset, updateLabel } from './edits.js'

/** What the kernel listens for, once on each root. */
export const listeners: Listeners = {
  click: onClick,

  input: updateLabel,

  change(originalEvent: Event) {
    updateLabel(originalEvent)
    const field = originalEvent.target as Field
    const row = matches(field, 'input,select') ? rowAround(field) : undefined
    const list = listOf(containerOf(row?.item))
    if (!row || !list) return

    logErrors(() => {
      if (field.type === 'checkbox' && row.field(list.options.destroyField) === field) {
        applyDestroyBox(list, row, field, originalEvent)
      } else if (row.field(list.options.positionField) === field) {
        const cause = { link: field, originalEvent }
        applyTypedPositions(list, cause, field)
        // After "abc", or 99 in the last row, nothing has moved, and the field needs its number back.
        if (field.value !== field.getAttribute('value')) list.reindex(cause)
      }
    })
  },

  submit(originalEvent: Event) {
    flushChanges()
    forEachList(listsOf(originalEvent.target), (list) => {
      // Exit animations end now, so that an after-remove listener can correct a total before it is sent.
      for (const item of all(list.container, REMOVED)) finishExit(item)
      applyTypedPositions(list, { originalEvent })
      list.refresh()
      list.reindex({ originalEvent })
    })
  },

  // The browser resets the fields only after this event.
  reset(event: Event) {
    forEachList(listsOf(event.target), (list) => {
      const restoreDefaults = keepBoundsOnReset(list)
      setTimeout(() => {
        restoreDefaults()
        list.refresh()
      })
    })
  },

  pagehide() {
    unwatched(() => watched.forEach(withholdFromHistory))
  },

  formdata: correctNames,

  // After Back, the browser refills the fields, typed positions and destroy boxes included, and sends no `change`.
  pageshow() {
    unwatched(endWithholding)
    const lists = listsOf(document)
    setTimeout(forEachList, 0, lists, (list: List) => {
      applyTypedPositions(list, {})
      list.refresh()
    })
  },
}

/** One list's mistake leaves the others working. */
function forEachList(lists: List[], work: (list: List) => void): void {
  for (const list of lists) logErrors(() => work(list))
}

/** The lists in a form or document, the one that the form is in, and those that `form=` ties to it. */
function listsOf(target: EventTarget | null): List[] {
  const scope = target as HTMLElement
  const tied = all<Field>(rootOf(scope), '[form]').filter((field) => field.form === target)
  const containers = [...[scope, ...tied].map((it) => closest(it, CONTAINER)), ...all(scope, CONTAINER)]
  return [...new Set(containers)].flatMap((container) => listOf(container) ?? [])
}
