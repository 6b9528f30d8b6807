import { expect, test, vi } from 'vitest'
import '../../testing/plugins.js'
import { Cocooned } from '../../index.js'
import { DIALECTS } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import { $, mount, submitted } from '../../testing/page.js'

const PAGES = {
  ...Object.fromEntries(Object.entries(DIALECTS).map(([name, it]) => [name, (rows) => form({ rows }, it)])),
  'a <tbody id>': (rows) => form({ rows, tag: 'tr' }),
  'links with a class alone': (rows) =>
    form({ rows }).replaceAll('data-cocooned-trigger="remove"', 'class="remove_fields"'),
}

const firstTitle = () =>
  document.getElementById('list_items_attributes_0_title') ?? document.getElementById('id_items-0-title')

/** How many queries over the rows it takes to start a list, to double it and to submit it. */
function searchesFor(html, count) {
  let searches = 0
  for (const prototype of [Element.prototype, Document.prototype]) {
    for (const name of ['querySelector', 'querySelectorAll']) {
      const query = prototype[name]
      vi.spyOn(prototype, name).mockImplementation(function (selector) {
        if (this.contains(firstTitle())) searches++
        return query.call(this, selector)
      })
    }
  }
  mount(html(saved(...Array(count).fill('A')))).add({ values: Array(count).fill({ title: 'B' }) })
  $('form').dispatchEvent(new Event('submit', { bubbles: true }))
  vi.restoreAllMocks()
  expect(submitted()).toHaveLength(2 * count)
  Cocooned.stop()
  return searches
}

test.each(Object.entries(PAGES))('with %s, a longer list is searched no more often', (_, html) => {
  expect(searchesFor(html, 12)).toBeLessThanOrEqual(searchesFor(html, 4))
})
