/** A small form to paste into, in happy-dom. */
import { vi } from 'vitest'
import type { Cocooned } from '../index.js'
import { $, $$, entries, mount } from './page.js'
import './plugins.js'

export interface Setting {
  /** The page's language, and the browser's. */
  lang?: string
  locale?: string
  options?: object
}

/** `fields` maps each label to its control, in which `@` stands for the name and the label. The form starts with a blank row. */
export function openForm(
  fields: Record<string, string>,
  { lang = 'en-US', locale = lang, options }: Setting = {},
): Cocooned {
  vi.spyOn(navigator, 'language', 'get').mockReturnValue(locale)
  const controls = Object.entries(fields).map(([label, control], i) =>
    control.replace('@', `name="lines[NEW][f${i}]" aria-label="${label}"`),
  )
  return mount(`<form lang="${lang}"><div data-cocooned-paste data-cocooned-options='${JSON.stringify({ startWith: 1, ...options })}'>
    <template data-name="line"><div data-cocooned-item>${controls.join('')}</div></template>
    <a data-cocooned-trigger="add" data-template="line" data-placeholder="NEW"></a></div></form>`)
}

export const TEXT = '<input @>'
export const NUMBER = '<input type="number" step="any" @>'
export const DATE = '<input type="date" @>'

/** Returns whether the browser is left to paste. */
export function paste(text: string, html = '', field: Element = $('[data-cocooned-item] [name]')): boolean {
  const clipboardData = { getData: (type: string): string => (type === 'text/html' ? html : text) }
  return field.dispatchEvent(Object.assign(new Event('paste', { bubbles: true, cancelable: true }), { clipboardData }))
}

/** What the form would submit, a line for each row. */
export function rows(): string[] {
  const lines = new Map<string, unknown[]>()
  for (const [name, value] of entries()) {
    const index = `${name.match(/\d+/)}`
    lines.set(index, [...(lines.get(index) ?? []), value])
  }
  return [...lines.values()].map((values) => values.join('|'))
}

export const alertText = (): string | undefined => $$('[role=alert]')[0]?.firstChild?.textContent ?? undefined
export const choices = (): HTMLElement[] => $$('[role=alert] button')

/** The report's list, with each control in brackets. What is folded away is no guess. */
export function guesses(): string[] {
  const textOf = (node: Node): string =>
    node instanceof HTMLSelectElement
      ? `[${node.options[node.selectedIndex]?.textContent}]`
      : node instanceof HTMLButtonElement
        ? `[${node.textContent}]`
        : node instanceof Text
          ? node.data
          : [...node.childNodes].map(textOf).join('')
  return $$(':is([data-cocooned-paste-report],[role=alert]) li')
    .filter((it) => !it.closest('details'))
    .map(textOf)
}

export const reportText = (): string =>
  [$$('[data-cocooned-paste-report]')[0]?.firstChild?.textContent, ...guesses()].join(' ')
