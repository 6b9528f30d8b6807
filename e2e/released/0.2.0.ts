// A program written against 0.2.0. It is frozen: if it fails, mend the package.
import Cocooned, {
  type Addition,
  type Animator,
  type Cause,
  type ChangeDetail,
  type CocoonedEventMap,
  type Insertion,
  type ItemDetail,
  type List,
  type Messages,
  type Options,
  type Plugin,
  type ReindexDetail,
  type Replacement,
  type Settings,
  type Values,
} from 'cocooned-ts'
import { duplicateItem } from 'cocooned-ts/duplicate'
import type { Convention, Detail, Details, Field, Place, Renaming, Row, Template } from 'cocooned-ts/plugin'
import * as toolkit from 'cocooned-ts/plugin'

export type { Body } from 'cocooned-ts/server'
export type Others = [
  Animator,
  Cause,
  CocoonedEventMap,
  ItemDetail,
  ReindexDetail,
  Replacement,
  Detail,
  Details,
  Field,
  Renaming,
]

const seen = new Set<string>()
const container = document.querySelector('[data-cocooned-container]') as HTMLElement
const messages: Messages = { added: 'a', removed: 'r', restored: 's', moved: 'm', limit: 'l', min: 'n' }
const options: Options = { limit: '9', reorderable: { startAt: 0 }, animate: false, messages, confirm: () => true }
const note = (hook: string, isAdding: boolean): void => void seen.add(`${hook} ${isAdding}`)

const plugin: Plugin = {
  install: () => void seen.add('install'),
  selector: 'label',
  translate: (label) => note('translate on the page:', label.isConnected),
  options: () => ({ removal: 'omit', indices: 'sequential' }),
  insertion(trigger, isAdding) {
    note('insertion', isAdding)
    const place = toolkit.placeOf(trigger) as Place
    const insert: Insertion['insert'] = (fragment, item) => {
      place.node.before(fragment)
      return item
    }
    return { insert }
  },
  convention(_, base: Convention, { positionField }: Settings) {
    return { setPosition: (row: Row, position) => base.setPosition(row, `${positionField[0]}${position}`) }
  },
  linger: () => void seen.add('linger'),
  actions: { top: (list: List, item, cause) => list.move(item, 0, cause) },
  refresh: (list) => void seen.add(`refresh ${list.rows.every((row) => list.convention.isRemoved(row) === false)}`),
  listeners: { 'cocooned:change': ({ detail }: CustomEvent<ChangeDetail>) => seen.add(detail.action) },
}

class Titled extends Cocooned {
  override add(addition: Addition = {}, insertion?: Insertion): HTMLElement[] {
    const values: Values = { title: `${this.given.limit}` }
    return super.add(insertion ? addition : { values, ...addition }, insertion)
  }
}

Cocooned.use(plugin)
const list = new Titled(container, options).start()
list.remove(list.items[0] as HTMLElement)
const [added] = list.add({ at: 0 })
const copy = duplicateItem(list, added as HTMLElement) as HTMLElement
toolkit.activate(copy.querySelector('[data-cocooned-trigger=up]') as HTMLElement, undefined, 'top')
list.add()

const [template] = toolkit.templatesOf(container) as [Template]
const row = toolkit.rowOf(copy)
const tools = [
  toolkit.FIELD,
  toolkit.ITEM,
  toolkit.Path,
  toolkit.containerAt,
  toolkit.listOf,
  toolkit.mark,
  toolkit.markContainer,
  toolkit.markItem,
  toolkit.mistake,
  toolkit.nameOf,
  toolkit.parentFor,
  toolkit.readInsertion,
  toolkit.renumber,
  toolkit.rewrite,
  toolkit.rowsIn,
  toolkit.safe,
  toolkit.setCustomValue,
  toolkit.templateOf,
  toolkit.uniqueIndex,
  toolkit.whenConfirmed,
  toolkit.within,
]
const result = {
  seen: [...seen].sort(),
  paths: [row.path?.text, row.field('title')?.name, template.listPath?.text, row.template === template],
  hasTools: tools.every(Boolean),
}
Object.assign(window, { result })
