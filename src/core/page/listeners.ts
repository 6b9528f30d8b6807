import type { Field } from '../dom/fields.js'
import { CONTAINER, containerOf, REMOVED } from '../dom/markup.js'
import { logErrors } from '../dom/mistake.js'
import { all, closest, matches, rootOf } from '../dom/nodes.js'
import { flushChanges, unwatched, watched } from '../dom/watcher.js'
import { exits } from '../feedback/animation.js'
import { listOf } from '../list/instances.js'
import type { List } from '../list/list.js'
import { correctNames, endWithholding, withholdFromHistory } from '../renumbering/displaced-fields.js'
import { rowAround } from '../rows/row.js'
import { onClick } from './clicks.js'
import { followBox, followLabel, followPositions, holdBoxes } from './edits.js'

/** What the kernel listens for, once on each root. */
export const listeners: Record<string, (event: Event) => void> = {
  click: onClick,

  input: followLabel,

  change(originalEvent) {
    followLabel(originalEvent)
    const field = originalEvent.target as Field
    const row = matches(field, 'input,select') ? rowAround(field) : undefined
    const list = listOf(containerOf(row?.item))
    if (!row || !list) return

    logErrors(() => {
      if (field.type === 'checkbox' && row.field(list.options.destroyField) === field) {
        followBox(list, row, field, originalEvent)
      } else if (row.field(list.options.positionField) === field) {
        const cause = { link: field, originalEvent }
        followPositions(list, cause, field)
        // What was typed may have been no number, or one that leaves the row where it is.
        if (field.value !== field.getAttribute('value')) list.reindex(cause)
      }
    })
  },

  submit(originalEvent) {
    flushChanges()
    locally(listsOf(originalEvent), (list) => {
      // An after-remove listener may have a total to correct.
      for (const item of all(list.container, REMOVED)) exits.get(item)?.()
      followPositions(list, { originalEvent })
      list.refresh()
      list.reindex({ originalEvent })
    })
  },

  // The fields only change after this event.
  reset(event) {
    locally(listsOf(event), (list) => {
      const letGo = holdBoxes(list)
      setTimeout(() => {
        letGo()
        list.refresh()
      })
    })
  },

  pagehide() {
    unwatched(() => watched.forEach(withholdFromHistory))
  },

  formdata: (event) => correctNames(event as FormDataEvent),

  // Going back in history refills the fields, and sends no event of its own.
  pageshow() {
    unwatched(endWithholding)
    const lists = listsOf({ target: document })
    setTimeout(locally, 0, lists, (list: List) => {
      followPositions(list, {})
      list.refresh()
    })
  },
}

/** One list's mistake leaves the others working. */
function locally(lists: List[], work: (list: List) => void): void {
  for (const list of lists) logErrors(() => work(list))
}

/** The lists in the event's form or document, the one that the form is in, and those that `form=` ties to it. */
function listsOf({ target }: Pick<Event, 'target'>): List[] {
  const scope = target as HTMLElement
  const tied = all<Field>(rootOf(scope), '[form]').filter((field) => field.form === target)
  const containers = [...[scope, ...tied].map((it) => closest(it, CONTAINER)), ...all(scope, CONTAINER)]
  return [...new Set(containers)].flatMap((container) => listOf(container) ?? [])
}
