import { describe, expect, test } from 'vitest'
import { form, saved } from '../../testing/forms.js'
import { $, $$, add, entries, mount, rowTitled, settle } from '../../testing/page.js'

const extra = (field) => `<input type="file" ${field('photo')}>`
const open = (...titles) => mount(form({ rows: saved(...titles), key: 'inside', extra }))
const files = () => entries().flatMap(([, value]) => value.name || [])
const change = (field) => field.dispatchEvent(new Event('change', { bubbles: true }))

function chooseFile(row) {
  const transfer = new DataTransfer()
  transfer.items.add(new File(['…'], 'tent.png'))
  const field = Object.assign($('[type=file]', row), { files: transfer.files })
  // A browser drops the files when the value is emptied.
  Object.defineProperty(field, 'value', {
    get: () => field.files[0]?.name ?? '',
    set: () => Object.assign(field, { files: new DataTransfer().files }),
  })
  change(field)
}

function writeId(row, id) {
  const name = $('[name$="[title]"]', row).name.replace('title', 'id')
  if (!$$('[name$="[id]"]', row)[0]) row.insertAdjacentHTML('beforeend', `<input type="hidden" name="${name}">`)
  $('[name$="[id]"]', row).setAttribute('value', id)
}

/** Renders a record into a row's elements, and strips the attributes that the server did not send. */
function morph(row, id, title) {
  writeId(row, id)
  $('[name$="[title]"]', row).value = title
  $('[type=file]', row).removeAttribute('data-cocooned-chosen')
}

describe('the file in a saved row', () => {
  test.each([
    ['stays if a morph renders the same record', (row) => morph(row, 1, 'A'), ['tent.png']],
    ['is dropped if a morph renders another', (row) => morph(row, 3, 'C'), []],
    ['stays if a script writes another id', (row) => writeId(row, 3), ['tent.png']],
    ['is dropped if its id has gone to another row', (row) => [writeId(row, 2), writeId(rowTitled('B'), 1)], []],
  ])('%s', async (_, act, expected) => {
    open('A', 'B')
    chooseFile(rowTitled('A'))
    act(rowTitled('A'))
    await settle()
    expect(files()).toEqual(expected)
  })
})

describe('the file in a new row that a morph gives an id', () => {
  test.each([
    ['stays if the row shows what was typed', 'Tent', 'Tent', ['tent.png']],
    ['stays if the server has tidied that', ' tent ', 'Tent', ['tent.png']],
    ['is dropped if the row shows something else', 'Tent', 'Stove', []],
    ['is dropped if another row has the same text', 'A', 'A', []],
    ['is dropped if only a number was typed', '12', '12', []],
  ])('%s', async (_, typed, rendered, expected) => {
    const list = open('A')
    add('items', typed)
    const row = list.items[1]
    document.activeElement.blur()
    change($('[name$="[title]"]', row))
    chooseFile(row)
    morph(row, 9, rendered)
    await settle()
    expect(files()).toEqual(expected)
  })
})
