/** Bare rows and triggers, for tests that lay a list out by themselves. */
import { Cocooned } from '../index.js'
import { $, render } from './page.js'

export const ADD =
  '<button data-cocooned-trigger="add" data-association="items" data-template="item">Add items</button>'

function fields(index: number | string, title: string): string {
  return `<input name="list[items_attributes][${index}][title]" value="${title}">`
}

export function tr(index: number | string, title = '', extra = ''): string {
  return `<tr data-row data-cocooned-item><td>${fields(index, title)}${extra}</td></tr>`
}

export function li(index: number | string, title = '', extra = ''): string {
  return `<li data-row data-cocooned-item>${fields(index, title)}${extra}</li>`
}

/** Starts a container with this content, and a template with this kind of row. */
export function mountList(row: typeof tr, content: string, extra = ''): Cocooned {
  render(`<form><div data-cocooned-container><template data-name="item"></template>${content}</div></form>`)
  // happy-dom's parser drops a <tr> that is in no table, even in a template.
  const scratch = document.createElement('div')
  const html = row('new_items', '', extra)
  scratch.innerHTML = row === tr ? `<table><tbody>${html}</tbody></table>` : html
  $<HTMLTemplateElement>('template').content.append($('[data-row]', scratch))
  Cocooned.start()
  return Cocooned.getInstance($('[data-cocooned-container]')) as Cocooned
}
