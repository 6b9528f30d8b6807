import { describe, expect, onTestFinished, test } from 'vitest'
import { form } from '../../../testing/forms.js'
import { $, $$, add, click, entries, mount, settle } from '../../../testing/page.js'

const sent = () => entries().flatMap(([name, value]) => (name.endsWith('[rating]') ? value : []))

/**
 * Stands in for Alpine: each `x-data` that arrives gets a new state, whose `rating` its field follows.
 * e2e/interop has the same cases with the real one.
 */
function open(extra, initial) {
  const list = mount(form({ extra }))
  const init = (root) => {
    const field = $('input', root)
    const state = new Proxy(
      { ...initial },
      { set: (target, key, value) => Reflect.set(target, key, value) && !!show() },
    )
    const show = () => Object.assign(field, { value: `${state.rating}` })
    root._x_dataStack = [state]
    if (/x-model/.test(field.getAttributeNames()))
      field._x_model = { get: () => state.rating, set: (rating) => Object.assign(state, { rating }) }
    show()
  }
  const observer = new MutationObserver((records) => {
    const rows = records.flatMap((it) => [...it.addedNodes]).filter((it) => it.matches?.('[data-row]'))
    for (const row of rows) $$('[x-data]', row).forEach(init)
  })
  observer.observe($('form'), { childList: true, subtree: true })
  onTestFinished(() => observer.disconnect())
  return list
}
const state = () => $('[x-data]')._x_dataStack[0]

async function chooseAndUndo(rating) {
  add('items', 'N')
  await settle()
  state().rating = rating
  click('Remove items', 'N')
  await settle()
  click('Undo items')
  await settle()
}

describe('x-model', () => {
  test.each([
    ['x-model', '4'],
    ['x-model.number', 4],
    ['x-model.boolean', true],
  ])('with %s, an undo gives the new state %j', async (model, rating) => {
    open((field) => `<p x-data="{ rating: 0 }"><input ${model}="rating" ${field('rating')}></p>`, { rating: 0 })
    await chooseAndUndo(rating)
    expect([sent(), state().rating]).toEqual([[`${rating}`], rating])
  })

  test('a given value outlasts the start', async () => {
    const extra = (field) => `<p x-data="{ rating: 0 }"><input x-model="rating" ${field('rating')}></p>`
    open(extra, { rating: 0 }).add({ values: { rating: 4 } })
    await settle()
    expect([sent(), state().rating]).toEqual([['4'], '4'])
  })
})

describe('a bound value that rendered buttons choose', () => {
  const stars = (attributes, handler) => (field) =>
    `<p ${attributes}><template x-for="star in 5"><u x-on:click="${handler}"></u></template>
      <input type="hidden" x-bind:value="rating" ${field('rating')}></p>`
  const PLAIN = 'x-data="{ rating: 0 }"'
  const methods = {
    rate(star) {
      this.rating = star
    },
  }

  test.each(['rating = star', 'rate(star)'])('outlasts an undo, with %s', async (handler) => {
    open(stars(PLAIN, handler), { rating: 0, ...methods })
    await chooseAndUndo(4)
    expect(sent()).toEqual(['4'])
  })

  test.each([
    ['no button names it', PLAIN, 'open = true'],
    ['x-init sets it too', `${PLAIN} x-init="rating = usual"`, 'rating = star'],
    ['a window event sets it too', `${PLAIN} x-on:rated.window="rating = 0"`, 'rating = star'],
    ['it starts from a variable', 'x-data="{ rating: usual }"', 'rating = star'],
    ['the state is made from a variable', 'x-data="stars(usual)"', 'rating = star'],
  ])('starts anew if %s', async (_, attributes, handler) => {
    open(stars(attributes, handler), { rating: 0 })
    await chooseAndUndo(4)
    expect(sent()).toEqual(['0'])
  })

  test('starts anew if it is a flag, which may have passed to another row', async () => {
    open(stars(PLAIN, 'rating = true'), { rating: false })
    await chooseAndUndo(true)
    expect(sent()).toEqual(['false'])
  })
})
