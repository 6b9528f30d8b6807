import { describe, expect, test, vi } from 'vitest'
import { form, list, saved } from '../../testing/forms.js'
import {
  $,
  $$,
  add,
  click,
  entries,
  errors,
  isDisabled,
  listen,
  mount,
  rowTitled,
  submitted,
} from '../../testing/page.js'

const indices = () => $$('[name$="[title]"]').map(({ name }) => name.match(/\[([^\]]*)]\[title]$/)[1])

describe('adding', () => {
  test.each(['div', 'li', 'fieldset'])('a <%s> row is submitted after the saved ones', (tag) => {
    mount(form({ tag, rows: saved('A'), options: { reorderable: true } }))
    add('items', 'B')
    expect(submitted()).toEqual(['A#1@1', 'B@2'])
    expect(rowTitled('B').localName).toBe(tag)
  })

  test('every element of a template is inserted, and leaves with its row', () => {
    const details = '<div><input name="list[items_attributes][new_items][details]" value="x"></div>'
    mount(form().replace('</template>', `${details}</template>`))
    add('items', 'A')
    expect(entries().at(-1)).toEqual([`list[items_attributes][${indices()[0]}][details]`, 'x'])
    click('Remove items', 'A')
    expect(entries()).toEqual([['list[name]', 'Trip']])
  })

  test.each(['data-count="3"', 'data-association-insertion-count="3"'])('%s adds three rows', (add) => {
    mount(form({ add }))
    click('Add items')
    expect(new Set(indices()).size).toBe(3)
  })

  test('a count stops at the limit, and says so once', () => {
    mount(form({ add: 'data-count="5"', options: { limit: 2 } }))
    const refusals = listen('cocooned:limit-reached')
    click('Add items')
    expect(submitted()).toHaveLength(2)
    expect(refusals).toHaveLength(1)
  })

  test('add() from code returns the new items', () => {
    const cocooned = mount(form({ rows: saved('A') }))
    expect(cocooned.add()).toEqual([cocooned.items[1]])
  })

  test('two lists that name their templates alike each use their own', () => {
    mount(
      `<form>${list({})}${list({ name: 'notes' }).replaceAll(/(template|data-name)="notes"/g, '$1="items"')}</form>`,
    )
    add('notes', 'N')
    expect(entries()[0][0]).toMatch(/^list\[notes_attributes]/)
  })
})

describe('the insertion place', () => {
  const place = (node, method, traversal) =>
    `data-association-insertion-node="${node}" data-association-insertion-method="${method}"` +
    (traversal ? ` data-association-insertion-traversal="${traversal}"` : '')

  test.each([
    ['[data-row]', 'before', ['N@1', 'A#1@2', 'B#2@3']],
    ['[data-row]', 'after', ['A#1@1', 'N@2', 'B#2@3']],
    ['[data-cocooned-container]', 'prepend', ['N@1', 'A#1@2', 'B#2@3']],
    ['[data-cocooned-container]', 'append', ['A#1@1', 'B#2@2', 'N@3']],
    ['this', 'replaceWith', ['A#1@1', 'B#2@2', 'N@3']],
  ])('%s, %s', (node, method, expected) => {
    mount(form({ rows: saved('A', 'B'), options: { reorderable: true }, add: place(node, method) }))
    add('items', 'N')
    expect(submitted()).toEqual(expected)
    expect(rowTitled('A').nextElementSibling.value).toBe('1')
  })

  test.each([
    ['closest', 'section', 'outer'],
    ['parent', '*', 'parent'],
    ['prev', '.spot', 'prev'],
    ['next', '.spot', 'next'],
    ['siblings', '.far', 'far'],
    ['find', 'b', 'grandchild'],
    ['children', '*', 'child'],
  ])('the traversal %s', (traversal, selector, expected) => {
    mount(`<form data-cocooned-container><section id="outer"><div id="parent"><div id="prev" class="spot"></div>
      <a data-cocooned-trigger="add" data-association="items" data-template="t" ${place(selector, 'append', traversal)}
      ><span id="child"><b id="grandchild">Add</b></span></a><div id="next" class="spot"></div><div id="far" class="far"></div>
      </div></section><template data-name="t"><i data-cocooned-item></i></template></form>`)
    click('Add')
    expect($('i').parentElement.id).toBe(expected)
  })

  test('a trigger directly in its container inserts before itself', () => {
    mount(form({ rows: saved('A') }).replace(/<\/?p>/g, ''))
    add('items', 'B')
    expect(rowTitled('B').parentElement).toBe($('[data-cocooned-container]'))
  })

  test('a trigger outside its container obeys and shows its limit', () => {
    const outside = `<a data-cocooned-trigger="add" data-association="items" data-template="items"
      ${place('[data-cocooned-container]', 'append')}>More</a>`
    mount(outside + form({ options: { limit: 1 } }))
    click('More')
    click('More')
    expect(submitted()).toHaveLength(1)
    expect(isDisabled('More')).toBe(true)
  })

  test('after replaceWith, after-insert is sent on the container', () => {
    const cocooned = mount(form({ add: `${place('this', 'replaceWith')} data-count="2"` }))
    const events = listen('cocooned:after-insert')
    click('Add items')
    expect(events.map((event) => event.target)).toEqual([cocooned.container, cocooned.container])
    expect(submitted()).toHaveLength(2)
  })
})

describe('indices', () => {
  test('are digits, and stay unique when the clock stops or goes back', () => {
    vi.useFakeTimers({ now: 2_000_000_000_000 })
    mount(form())
    click('Add items')
    click('Add items')
    vi.setSystemTime(0)
    click('Add items')
    expect(indices()[0]).toBe('2000000000000')
    expect(new Set(indices()).size).toBe(3)
    expect(indices().join('')).toMatch(/^\d+$/)
  })

  test('never repeat one that the server rendered, even on a removed row', () => {
    vi.useFakeTimers({ now: 3_000_000_000_000 })
    const html = form({ rows: [{ id: 1 }, { id: 2, destroy: '1' }] })
    mount(html.replaceAll('[0]', '[3000000000000]').replaceAll('[1]', '[3000000000001]'))
    click('Add items')
    expect(new Set(indices()).size).toBe(3)
  })
})

describe('a mistake in an add trigger', () => {
  test.each([
    ['data-template="nope"', /<button> finds no <template data-name="nope">\. Fix data-template/],
    ['data-association-insertion-node="#nope"', /finds no node "#nope"\. Fix/],
    ['data-association-insertion-node="[["', /finds no node "\[\["/],
    ['data-association-insertion-node="form"', /inserts outside any container/],
    ['data-association-insertion-method="beside"', /"beside"\. Use before,after/],
    ['data-association="item"', /finds no "new_item" in list\[items_attributes]\[new_items]/],
    ['data-association="notes"', /finds no "new_notes"/],
    ['data-association=""', /names no placeholder/],
    ['data-count="1001"', /count "1001"\. Use 1 to 1000/],
    ['data-count="many"', /count "many"/],
  ])('%s gives one error and changes nothing', (attribute, message) => {
    const logged = errors()
    mount(`<form>${list({ rows: saved('A'), add: attribute })}${list({ name: 'notes' })}</form>`)
    const before = entries()
    click('Add items')
    expect(logged).toEqual([expect.stringMatching(message)])
    expect(entries()).toEqual(before)
    add('notes', 'N')
    expect(submitted()).toHaveLength(2)
  })

  test('a template with a fixed index is refused', () => {
    const logged = errors()
    mount(form().replaceAll('[new_items]', '[0]'))
    click('Add items')
    expect(logged).toEqual([expect.stringMatching(/finds no "new_items" in list\[items_attributes]\[0]/)])
    expect(submitted()).toEqual([])
  })

  test.each(['unindexed', 'single'])('%s names are no mistake, even in an indexed row', (shape) => {
    mount(form({ rows: saved('A'), child: { name: 'notes', shape } }))
    add('notes', 'N', 'A')
    expect(submitted()).toEqual(['A#1@1[N@]'])
  })
})

describe('a template that names itself', () => {
  const tree = () => {
    const trigger = `<div data-cocooned-container><button data-cocooned-trigger="add" data-association="items"
      data-template="items">Add items</button></div>`
    return form({ rows: saved('A'), extra: () => trigger })
  }

  test('nests to any depth, under new and saved rows', () => {
    mount(tree())
    add('items', 'A1', 'A')
    add('items', '1')
    for (const depth of [2, 3, 4, 5]) add('items', `${depth}`, `${depth - 1}`)
    add('items', '3b', '2')
    expect(submitted()).toEqual(['A#1@1[A1@]', '1@[2@[3@[4@[5@]] 3b@]]'])
    for (const label of $$('label')) expect($$(`[id="${label.htmlFor}"]`)).toEqual([label.nextElementSibling])
  })
})
