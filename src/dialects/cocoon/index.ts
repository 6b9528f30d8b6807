import {
  activate,
  FIELD,
  type Insertion,
  ITEM,
  type ItemDetail,
  mark,
  nameOf,
  type Place,
  type Plugin,
  parentFor,
  placeOf,
  rowOf,
  safe,
  within,
} from '../../plugin.js'
import { type Click, delegate, nativeOf } from '../shared/delegation.js'
import { escaped, intoTableBody, parseWithScripts } from '../shared/html-template.js'
import { adaptListeners, pageJQuery, setting, textSetting } from '../shared/jquery-events.js'
import { hooksOf, isTriggerOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'

const ADD = '.add_fields:is([data-association-insertion-template],[data-associations]):not([data-template])'
const REMOVE = '.remove_fields:is(.dynamic,.existing):not(.cocooned-remove)'
/** The elements that a row beside them would be outside of. */
const LIMITS = `form,${ITEM},[data-cocooned-options],.cocooned-container,[data-cocooned-container]:not([data-cocooned-container=implied])`

const legacy: Legacy = { dialect: 'cocoon', flagsFieldBeforeLink: true, keepsNewRow: () => false }

/** What jQuery's listeners get: each link's latest click, and all of each new row. */
const clicks = new WeakMap<Element, Click>()
const contents = new WeakMap<Element, JQuery<Node>>()

/** Reads the markup of the cocoon gem. */
export const cocoon: Plugin = {
  ...hooksOf(legacy),
  selector: `${ADD},${REMOVE}`,

  install() {
    delegate('.add_fields', onClick)
    delegate('.remove_fields.dynamic, .remove_fields.existing', onClick)
  },

  translate(link) {
    if (link.matches(REMOVE)) translateRemove(link)
    else translateAdd(link)
  },

  insertion(link, isAdding) {
    if (!link.matches(ADD)) return
    const place = placeFor(link, isAdding)
    if (isAdding) markList(parentFor(place), legacy)
    const count = Number.parseInt(`${setting(link, 'count')}`, 10)
    return { ...place, ...templateOf(link), count: Math.max(count || 1, 1), outlivesCancel: true }
  },

  linger(item) {
    if (!isTriggerOf(rowOf(item).trigger('remove'), legacy)) return
    const timeout = Number(setting(item.parentElement as Element, 'remove-timeout'))
    return timeout || (pageJQuery() ? 0 : undefined)
  },

  listeners: {
    'cocoon:before-insert': adapt,
    'cocoon:after-insert': adapt,
    'cocoon:before-remove': adapt,
    'cocoon:after-remove': adapt,
  },
}
export default cocoon

function onClick(click: Click, link: HTMLElement): void {
  // A page may add a row's markup and click its link in one go.
  if (link.matches(`${ADD},${REMOVE}`)) cocoon.translate?.(link)
  if (!isTriggerOf(link, legacy)) return
  click.preventDefault()
  click.stopPropagation()
  clicks.set(link, click)
  activate(link, nativeOf(click))
}

function translateAdd(link: HTMLElement): void {
  markTrigger(link, 'add', legacy)
  mark(link, 'placeholder', placeholderOf(link))
  markList(parentFor(placeFor(link, false)), legacy)
}

function translateRemove(link: HTMLElement): void {
  markTrigger(link, 'remove', legacy)
  if (link.matches('.existing')) link.dataset.cocoonedPersisted ??= 'true'
  const wrapper = setting(link, 'wrapper-class')
  markRow(link.closest<HTMLElement>(wrapper ? `.${wrapper}` : ITEM), legacy)
}

function htmlOf(link: HTMLElement): string {
  return textSetting(link, 'association-insertion-template')
}

function placeFor(link: HTMLElement, isAdding: boolean): Partial<Insertion> {
  const $ = pageJQuery()
  const method = `${setting(link, 'association-insertion-method') || setting(link, 'association-insertion-position') || 'before'}`
  const node = nodeOf(link, isAdding)

  if (node && $ && !/^(before|after|append|prepend|replaceWith)$/.test(method) && method in $.fn) {
    const insert: Insertion['insert'] = (fragment, item) => {
      Reflect.get($.fn, method).call($(node), $([...fragment.childNodes]))
      return item
    }
    return { node, method: 'append', insert }
  }
  const isBeside = !setting(link, 'association-insertion-node') && (method === 'before' || method === 'after')
  const wouldLeave = isBeside && safe(node)?.matches(LIMITS) && !isForListOf(node as HTMLElement, link)
  return intoTableBody({ node: wouldLeave ? link : node, method: method as Place['method'] }, htmlOf(link))
}

/** Whether a link adds to the list that a row is in, and not to a list in that row. */
function isForListOf(row: HTMLElement, link: HTMLElement): boolean {
  if (!safe(row).matches(ITEM)) return false
  const [, list, root] =
    new RegExp(`name=["']?(([^\\s>&"'[]*\\[)[^\\s>&"']*?)${escaped(placeholderOf(link))}]`).exec(htmlOf(link)) ?? []
  const names = within(row, FIELD)
    .filter((field) => field.closest(ITEM) === row && !field.matches('[name$="[id]"]'))
    .map(nameOf)
    .filter((name) => root && name.startsWith(root))
  return names.length > 0 && names.every((name) => name.startsWith(list as string))
}

function nodeOf(link: HTMLElement, isAdding: boolean): HTMLElement | undefined {
  const $ = pageJQuery()
  const node = setting(link, 'association-insertion-node')
  const traversal = setting(link, 'association-insertion-traversal') as 'closest' | undefined
  if (!node) return link.parentElement ?? undefined
  if (!$ || !link.isConnected) return placeOf(link).node
  try {
    // The page's function may do more than find a node, so it runs only for a click.
    if (typeof node === 'function') return isAdding ? $(node($(link)))[0] : undefined
    if (traversal) return $(link)[traversal](node as string)[0]
    return node === 'this' ? link : $(node as string)[0]
  } catch (error) {
    if (isAdding) throw error
  }
}

function templateOf(link: HTMLElement): Partial<Insertion> {
  const html = htmlOf(link)
  const placeholder = placeholderOf(link)
  const content = (): DocumentFragment => {
    const fragment = parseWithScripts(html)
    within(fragment, REMOVE).forEach(translateRemove)
    return fragment
  }
  return { content, placeholder, spots: spotsIn(html, placeholder) }
}

/** The gem derives both words from the association's name, and gets an irregular plural wrong. */
function placeholderOf(link: HTMLElement): string {
  const html = htmlOf(link)
  const [association, associations] = ['association', 'associations'].map((name) => setting(link, name))
  const stated = [associations, association].map((it) => `new_${it}`).find((it) => html.includes(`[${it}]`))
  const isSingle = html.includes(`[${association}_attributes]`) && !html.includes(`[${association}_attributes][new_`)
  const found = isSingle ? undefined : /name=["']?[^\s>&]*\[(new_\w+)(?<!_attributes)]/.exec(html)?.[1]
  return stated ?? found ?? `new_${association}`
}

/** Cocoon rewrites between brackets and between underscores. Any other id would come twice, so that counts too. */
function spotsIn(html: string, placeholder: string): RegExp {
  const word = escaped(placeholder)
  const ids = html.matchAll(new RegExp(`\\bid=(?:["']|&(?:amp;)*quot;)?([-\\w]*?)${word}([-\\w]*)`, 'g'))
  const surroundings = [['[', ']'], ['_', '_'], ...[...ids].map((it) => it.slice(1)).filter((it) => it.join(''))]
  const spots = surroundings.map(([before = '', after = '']) => `(?<=${escaped(before)})${word}(?=${escaped(after)})`)
  return new RegExp(spots.join('|'), 'g')
}

function adapt({ type, detail }: CustomEvent<ItemDetail | null>): void {
  const $ = pageJQuery()
  if ($ && detail?.node && type === 'cocoon:before-insert') contents.set(detail.node, $(rowOf(detail.node).parts))

  adaptListeners(type, (_event, native, $) => {
    const { node, link, originalEvent } = (native.detail ?? {}) as ItemDetail
    const click = link && clicks.get(link)
    const isJQuerys = click && !(click instanceof Event)
    const event = isJQuerys ? click : originalEvent && $.Event(originalEvent as never, { currentTarget: link })
    return [(type.endsWith('insert') && contents.get(node)) || $(node), event]
  })
}
