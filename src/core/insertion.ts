import { nextIndex } from './indices.js'
import { all, CONTAINER, itemAt, rootOf } from './markup.js'
import { mistake } from './mistake.js'
import { commonPrefix, INDEXED, nameOf, rebase } from './names.js'
import { plugins } from './plugins.js'
import { escapeRegExp, placeholderOf, rename } from './rename.js'
import { prefixAt } from './row.js'

const METHODS = ['before', 'after', 'append', 'prepend', 'replaceWith'] as const

export interface Place {
  node: HTMLElement
  method: (typeof METHODS)[number]
}

/** What a click on an add trigger inserts, and where. */
export interface Insertion extends Place {
  trigger: HTMLElement
  count: number
  placeholder: string
  /** A fresh copy of the template. */
  content(): DocumentFragment
  /** Inserts in place of `method`, and returns the item. */
  insert?(fragment: DocumentFragment): HTMLElement
}

export function readInsertion(trigger: HTMLElement): Insertion {
  const { associationInsertionCount, count = 1, associationInsertionNode } = trigger.dataset
  let template: HTMLTemplateElement | undefined
  const insertion: Insertion = Object.assign(
    {
      ...placeOf(trigger),
      trigger,
      count: Number(associationInsertionCount ?? count),
      placeholder: placeholderOf(trigger),
      content() {
        template ??= templateOf(trigger)
        if (!template)
          throw mistake(trigger, `finds no <template data-name="${trigger.dataset.template}">. Fix data-template`)
        return document.importNode(template.content, true)
      },
    },
    ...plugins.map((plugin) => plugin.insertion?.(trigger)),
  )

  const check = (isRight: unknown, problem: string): void => {
    if (!isRight) throw mistake(trigger, problem)
  }
  check(insertion.node, `finds no node "${associationInsertionNode}". Fix data-association-insertion-node`)
  check(METHODS.includes(insertion.method), `has the insertion method "${insertion.method}". Use ${METHODS}`)
  check(insertion.placeholder, 'names no placeholder. Add data-association or data-placeholder')
  check(
    Number.isInteger(insertion.count) && insertion.count > 0 && insertion.count <= 1000,
    `has the count "${associationInsertionCount ?? count}". Use 1 to 1000`,
  )
  return insertion
}

export function placeOf(trigger: HTMLElement): Partial<Place> {
  const method = (trigger.dataset.associationInsertionMethod ?? 'before') as Place['method']
  try {
    return { node: nodeOf(trigger, method) as HTMLElement | undefined, method }
  } catch {
    // A malformed selector finds no node, and is reported as such.
    return { method }
  }
}

/** The element whose child a new row will be. */
export function parentFor({ node, method }: Partial<Place>): HTMLElement | null {
  return (goesInside(method) ? node : node?.parentElement) ?? null
}

function goesInside(method: string | undefined): boolean {
  return method === 'append' || method === 'prepend'
}

function nodeOf(trigger: HTMLElement, method: string): Element | null | undefined {
  const { associationInsertionNode: selector, associationInsertionTraversal: traversal } = trigger.dataset
  const parent = trigger.parentElement as HTMLElement
  if (!selector) return parent.matches(CONTAINER) && !goesInside(method) ? trigger : parent
  if (selector === 'this') return trigger
  if (!traversal) return rootOf(trigger).querySelector(selector)

  const candidates: Record<string, (Element | null)[]> = {
    closest: [trigger.closest(selector)],
    parent: [parent],
    prev: [trigger.previousElementSibling],
    next: [trigger.nextElementSibling],
    siblings: [...parent.children].filter((child) => child !== trigger),
    find: all(trigger, selector),
    children: [...trigger.children],
  }
  return candidates[traversal]?.find((candidate) => candidate?.matches(selector))
}

export function templateOf(trigger: HTMLElement): HTMLTemplateElement | undefined {
  const name = trigger.dataset.template
  for (let scope: ParentNode | null = trigger; scope; scope = scope.parentNode) {
    // A template in another row carries that row's prefix.
    const template = all<HTMLTemplateElement>(scope, 'template').find(
      (it) => name && it.dataset.name === name && (itemAt(it)?.contains(trigger) ?? true),
    )
    if (template) return template
  }
}

/** A copy of the template with a fresh index. */
export function build(insertion: Insertion): DocumentFragment {
  const { trigger, placeholder } = insertion
  const fragment = insertion.content()
  const names = namesIn(fragment)
  const parent = prefixAt(parentFor(insertion))
  const prefix = commonPrefix(names, parent)
  const upToPlaceholder = new RegExp(`^(.*?\\b)${escapeRegExp(placeholder)}\\b(]?)`)

  if (!fragment.firstElementChild) throw mistake(trigger, 'has an empty template. Put a row in it')
  if (INDEXED.test(prefix) && !upToPlaceholder.test(prefix)) {
    throw mistake(trigger, `finds no "${placeholder}" in ${prefix}. Use it as the template's index`)
  }

  const index = nextIndex()
  const [from, head, tail] = names.map((name) => upToPlaceholder.exec(name)).find(Boolean) ?? []
  rename(fragment, { from, to: rebase(`${head}${index}${tail}`, parent), placeholder, index })
  return fragment
}

function namesIn(fragment: DocumentFragment): string[] {
  return all(fragment, '[name],template').flatMap((it) =>
    it instanceof HTMLTemplateElement ? namesIn(it.content) : nameOf(it),
  )
}
