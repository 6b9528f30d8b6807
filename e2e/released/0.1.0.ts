// A program written against 0.1.0. It is frozen: if it fails, mend the package.
import Cocooned, {
  type Animator,
  type Cause,
  type CocoonedEventMap,
  type Insertion,
  type ItemDetail,
  type Messages,
  type Options,
  type Plugin,
  type ReindexDetail,
  type Replacement,
  type Settings,
} from 'cocooned-ts'
import { duplicateItem } from 'cocooned-ts/duplicate'

const seen: string[] = []
const titles = ['one', 'two', 'three']
const animator: Animator = () => []
const messages: Partial<Messages> = { added: 'New at {position}' }
const options: Options = { limit: 9, reorderable: true, animate: false, animator, messages }
const replacement: Replacement = { tag: 'input', attribute: 'title', delimiters: ['(', ')'] }
const container = document.querySelector('[data-cocooned-container]') as HTMLElement

const plugin: Plugin = {
  install: () => void seen.push('install'),
  selector: 'label',
  translate(label) {
    label.dataset.method = (label.closest('form') as HTMLFormElement).method
  },
  options: () => ({ min: 1 }),
  insertion(trigger): Partial<Insertion> {
    seen.push('insertion')
    const content = (): DocumentFragment => {
      const fragment = document.importNode((container.querySelector('template') as HTMLTemplateElement).content, true)
      fragment.querySelector('input')?.setAttribute('value', `${titles.shift()}`)
      return fragment
    }
    return { trigger, count: 2, content }
  },
  linger: () => void seen.push('linger'),
  actions: { top: (list, item, cause) => list.move(item, 0, cause) },
  refresh(list) {
    for (const [i, item] of list.items.entries()) item.dataset.place = `${i}`
  },
  listeners: {
    'cocooned:after-insert': (event: CustomEvent<ItemDetail>) => seen.push(`place ${event.detail.node.dataset.place}`),
  },
}

class Counted extends Cocooned {
  count = 0

  constructor(element: HTMLElement) {
    super(element, options)
    Object.assign(this, { rows: 'its own' })
  }

  show(item: HTMLElement): void {
    seen.push(`show ${item.localName}`)
  }

  override add(cause?: Cause, insertion?: Insertion): HTMLElement[] {
    return super.add(cause, insertion)
  }

  override refresh(cause?: Cause): void {
    super.refresh(cause)
    this.count = this.items.length
  }
}

export const callsOfHooks = (other: Plugin, it: Insertion) => [other.insertion?.(container), it.insert?.(it.content())]

Cocooned.use(Object.assign(plugin, { convention: 'its own' } as object))
Cocooned.registerReplacement(replacement)
const list = new Counted(container).start()
const settings: Settings = list.options
container.addEventListener('cocooned:after-reindex', (event: CocoonedEventMap['cocooned:after-reindex']) => {
  const detail: ReindexDetail = event.detail
  container.dataset.numbered = `${detail.nodes.length}`
})

list.remove(list.items[0] as HTMLElement)
const [, added] = list.add()
const top = (added as HTMLElement).querySelector('[data-cocooned-trigger=up]') as HTMLElement
top.dataset.cocoonedTrigger = 'top'
top.click()
const result = { seen: [...seen], count: list.count, min: settings.min, numbered: container.dataset.numbered }
export const copy = (item: HTMLElement) => duplicateItem(list, item)
Object.assign(window, { result })
