import type { Field } from '../dom/fields.js'
import { CONTAINER, containerOf, REMOVED } from '../dom/markup.js'
import { report } from '../dom/mistake.js'
import { all, closest, matches, rootOf } from '../dom/nodes.js'
import { flushChanges, unwatched, watched } from '../dom/watcher.js'
import { exits } from '../feedback/animation.js'
import type { ChangeDetail, ItemDetail } from '../list/details.js'
import { listOf } from '../list/instances.js'
import type { List } from '../list/list.js'
import { correctNames, endWithholding, withholdFromHistory } from '../renumbering/displaced-fields.js'
import { rowAround } from '../rows/row.js'
import { checkDrag, checkPaste } from '../slips/actions.js'
import { checkIndex } from '../slips/indices.js'
import { checkMove, checkPosition } from '../slips/order.js'
import { checkTemplate } from '../slips/templates.js'
import { emitDueInput } from '../widgets/emit-input.js'
import { noteEntry } from '../widgets/entries.js'
import { lendDefaults } from '../widgets/step-base.js'
import { noteFiles } from './chosen-files.js'
import { onClick } from './clicks.js'
import { followBox, followLabel, followPositions, holdBoxes } from './edits.js'

/** What the core listens for, once on each root. */
export const listeners: Record<string, (event: Event) => void> = {
  click: onClick,

  input(event) {
    noteEntry(event)
    followLabel(event)
  },

  change(originalEvent) {
    noteEntry(originalEvent)
    followLabel(originalEvent)
    const field = originalEvent.target as Field
    const row = matches(field, 'input,select') ? rowAround(field) : undefined
    const list = listOf(containerOf(row?.item))
    if (!row || !list) return

    locally([list], () => {
      noteFiles(field)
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

  // A copy or a row with values may come with a file.
  'cocooned:after-insert': (event) =>
    withOwnDetail(event, ({ cocooned, node }) => {
      noteFiles(node)
      checkIndex(cocooned, node)
    }),

  'cocooned:before-move': (event) => withOwnDetail(event, checkMove),
  'cocooned:change': (event) =>
    withOwnDetail<ChangeDetail>(event, ({ action, cocooned, node }) => {
      if (action === 'add' && node.isConnected) checkTemplate(cocooned, node)
      if (/^(add|paste)$/.test(action) && node.isConnected) checkPosition(cocooned, node)
    }),
  pointerout: checkDrag,
  pointercancel: checkDrag,
  keydown: checkDrag,
  paste: checkPaste,

  submit(originalEvent) {
    flushChanges()
    emitDueInput()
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
    lendDefaults(event)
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

/** The page, or the Cocooned gem's script, may send events of the same names. */
function withOwnDetail<Detail extends ItemDetail>(event: Event, work: (detail: Detail) => void): void {
  const { detail } = event as CustomEvent<Detail | null>
  const list = listOf(detail?.cocooned?.container)
  if (list && list === detail?.cocooned && detail.node) locally([list], () => work(detail))
}

/** One list's mistake leaves the others working. */
function locally(lists: List[], work: (list: List) => void): void {
  for (const list of lists) {
    try {
      work(list)
    } catch (error) {
      report(error)
    }
  }
}

/** The lists in the event's form or document, the one that the form is in, and those that `form=` ties to it. */
function listsOf({ target }: Pick<Event, 'target'>): List[] {
  const scope = target as HTMLElement
  const tied = all<Field>(rootOf(scope), '[form]').filter((field) => field.form === target)
  const containers = [...[scope, ...tied].map((it) => closest(it, CONTAINER)), ...all(scope, CONTAINER)]
  return [...new Set(containers)].flatMap((container) => listOf(container) ?? [])
}
