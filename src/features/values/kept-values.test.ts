import { expect, onTestFinished, test } from 'vitest'
import '../../testing/plugins.js'
import { Cocooned } from '../../index.js'
import { form, saved } from '../../testing/forms.js'
import { $, add, click, entries, listen, mount, on, rowTitled, settle } from '../../testing/page.js'

const sent = (key) => entries().flatMap(([name, value]) => (name.endsWith(`[${key}]`) ? value : []))
const noteOf = (title) => $('.note', rowTitled(title))
const extra = (field) => `<input class="note" ${field('note')}><input class="price" ${field('price')}>`

/** Calls `connect` for the note of each row that arrives or moves, as Stimulus would. */
function controller(connect) {
  const observer = new MutationObserver((records) => {
    const rows = records.flatMap((it) => [...it.addedNodes]).filter((it) => it.matches?.('[data-row]'))
    for (const row of rows) connect($('.note', row))
  })
  observer.observe($('form'), { childList: true, subtree: true })
  onTestFinished(() => observer.disconnect())
}

/** An editor that starts blank, and never writes its field. */
const startEditor = (field) => Object.assign(field, { value: '', editor: { text: '' } })
Cocooned.use({
  widgets: [
    {
      holds: (field) => field.editor,
      read: (field) => field.editor.text,
      write: (field) => Object.assign(field.editor, { text: field.value }),
    },
  ],
})

async function openWithNote() {
  const list = mount(form({ rows: saved('A'), extra }))
  add('items', 'N')
  await settle()
  noteOf('N').value = 'Dry'
  return list
}

test.each([
  ['a move', [['up items', 'N']], ['Dry', '']],
  ['an undo', [['Remove items', 'N'], ['Undo items']], ['', 'Dry']],
])('an editor that restarts in %s shows and sends its text, with no event', async (_, clicks, expected) => {
  await openWithNote()
  startEditor(noteOf('N')).editor.text = 'Dry'
  controller(startEditor)
  const events = listen('input', 'change')
  for (const [text, title] of clicks) {
    click(text, title)
    await settle()
  }
  expect([sent('note'), noteOf('N').editor.text, events]).toEqual([expected, 'Dry', []])
})

test('an editor that starts in a new row gets the value that the row was given', async () => {
  const list = mount(form({ extra }))
  controller(startEditor)
  list.add({ values: { title: 'N', note: 'Dry' } })
  await settle()
  expect([sent('note'), noteOf('N').editor.text]).toEqual([['Dry'], 'Dry'])
})

test('what an after-move listener writes stands', async () => {
  await openWithNote()
  on('cocooned:after-move', () => Object.assign(noteOf('N'), { value: '' }))
  click('up items', 'N')
  await settle()
  expect(sent('note')).toEqual(['', ''])
})

test('what a script writes into the row that it has added stands', async () => {
  const list = mount(form({ extra }))
  const [item] = list.add({ values: { note: 'Dry' } })
  $('.note', item).value = ''
  await settle()
  expect(sent('note')).toEqual([''])
})

test('a value that is put back gets an event, whose handler cannot overwrite the price beside it', async () => {
  await openWithNote()
  const price = Object.assign($('.price', rowTitled('N')), { value: '5' })
  const events = listen('change')
  on('change', () => Object.assign(price, { value: '99' }))
  controller((field) => Object.assign(field, { value: '' }))
  click('up items', 'N')
  await settle()
  expect([sent('note')[0], sent('price')[0], events.map((it) => it.target)]).toEqual(['Dry', '5', [noteOf('N')]])
})
