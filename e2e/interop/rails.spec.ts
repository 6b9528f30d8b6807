import { test as base, expect } from '../support/test.js'
import { createList, readList, titled, updateList } from './rails-client.js'
import { RAILS } from './servers.js'

/** A line for each saved row: `A@2[...]`, with a `*` on those that were there before. */
function describeRows(rows, before, name) {
  return rows.map((row) => {
    const wasSaved = before.includes(`${name}:${row.id}`)
    const children = Object.entries(row).flatMap(([key, it]) =>
      Array.isArray(it) ? describeRows(it, before, key) : [],
    )
    const position = row.position === null ? '' : `@${row.position}`
    return `${row.title ?? ''}${wasSaved ? '*' : ''}${position}${children[0] ? `[${children.join(' ')}]` : ''}`
  })
}

const keysOf = (record) =>
  Object.entries(record).flatMap(([name, rows]) =>
    Array.isArray(rows) ? rows.flatMap((row) => [`${name}:${row.id}`, ...keysOf(row)]) : [],
  )

const test = base.extend({
  rails: async ({ page, ui }, use) => {
    let list = {}
    const open = async (query, attributes) => {
      list = await createList(attributes)
      await page.goto(`${RAILS}/lists/${list.id}/edit?${new URLSearchParams(query)}`)
      return list
    }
    await use({
      open,
      openKind: (name, attributes, options = { reorderable: true }) =>
        open({ view: 'kinds', name, options: JSON.stringify(options) }, { [`${name}_attributes`]: attributes }),
      read: () => readList(list),
      async save(name) {
        await ui.click('Save')
        await expect(page.locator('body')).toHaveText('Saved')
        return describeRows((await readList(list))[name], keysOf(list), name)
      },
    })
  },
})

const family = {
  items_attributes: [
    { title: 'A', position: 1, notes_attributes: [{ title: 'a', position: 1, tags_attributes: titled('x', 'y') }] },
    { title: 'B', position: 2, notes_attributes: titled('b') },
    { title: 'C', position: 3 },
  ],
}

test('has_many, three levels deep, with positions', async ({ rails, ui }) => {
  await rails.open({ view: 'items' }, family)
  await ui.add('items', 'N')
  await ui.add('notes', 'n', 'N')
  await ui.add('tags', 'p', 'n')
  await ui.add('tags', 'q', 'n')
  await ui.click('up tags', 'q')
  await ui.click('up items', 'N')
  await ui.click('Remove tags', 'x')
  await ui.click('duplicate notes', 'a')
  await (await ui.row('B')).locator('[required]').fill('')
  await ui.click('Remove items', '')
  expect(await rails.save('items')).toEqual(['A*@1[a*@1[y*@1] a@2[y@1]]', 'N@2[n@1[q@1 p@2]]', 'C*@3'])
})

test('files are uploaded in new rows, each to its own', async ({ rails, ui }) => {
  await rails.open({ view: 'items' }, {})
  for (const title of ['A', 'B']) {
    await ui.add('items', title)
    const file = { name: `${title}.txt`, mimeType: 'text/plain', buffer: Buffer.from(`of ${title}`) }
    await (await ui.row(title)).locator('[type=file]').setInputFiles(file)
  }
  await ui.click('up items', 'B')
  await rails.save('items')
  expect((await rails.read()).items.map(({ detail }) => detail)).toEqual(['B.txt: of B', 'A.txt: of A'])
})

test('unindexed names keep their ids after a move and a removal', async ({ rails, ui }) => {
  await rails.open({ view: 'unindexed' }, { items_attributes: titled('A', 'B', 'C') })
  await ui.add('items', 'N')
  for (const title of ['N', 'N', 'C']) await ui.click('up items', title)
  await ui.click('Remove items', 'A')
  expect(await rails.save('items')).toEqual(['N@1', 'C*@2', 'B*@3'])
})

for (const view of ['items', 'cocoon', 'nested_form']) {
  test(`the ${view} view: after a failed validation, removed rows stay removed and new ones are saved once`, async ({
    rails,
    ui,
    page,
  }) => {
    await rails.open({ view }, family)
    await ui.click('Remove items', 'A')
    await ui.click('Remove notes', 'b')
    await ui.add('notes', 'c', 'C')
    for (const title of ['Gone', 'invalid']) await ui.add('items', title)
    await ui.add('notes', 'n', 'invalid')
    await ui.click('Remove items', 'Gone')
    await ui.click('Save')

    await expect(page.getByRole('heading')).toHaveText('Items title is reserved')
    for (const title of ['A', 'b']) await expect(await ui.row(title)).toBeHidden()
    await (await ui.row('invalid')).locator('[required]').fill('N')
    await ui.add('notes', 'm', 'N')
    const rows = (await rails.save('items')).map((row) => row.replace(/@\d/g, ''))
    expect(rows.sort()).toEqual(['B*', 'C*[c]', 'N[n m]'])
  })
}

test('a move survives a failed validation', async ({ rails, ui, page }) => {
  await rails.open({ view: 'items' }, { items_attributes: titled('A', 'B') })
  await ui.click('up items', 'B')
  await ui.add('items', 'invalid')
  await ui.click('Save')
  await expect(page.getByRole('heading')).toBeVisible()
  await ui.click('Remove items', 'invalid')
  expect(await rails.save('items')).toEqual(['B*@1', 'A*@2'])
})

test.describe('has_one, with limit 1', () => {
  for (const [name, titles, expected] of [
    ['is destroyed', [], []],
    ['is replaced', ['New'], ['New']],
  ]) {
    test(name, async ({ rails, ui }) => {
      await rails.openKind('owner', { title: 'Old' }, { limit: 1 })
      await ui.click('Add owner')
      await ui.click('Remove owner', 'Old')
      await ui.add('owner', 'Second thoughts')
      await ui.click('Remove owner', 'Second thoughts')
      for (const title of titles) await ui.add('owner', title)
      expect(await rails.save('owner')).toEqual(expected)
    })
  }

  test("in Cocoon's markup, keeps its record", async ({ rails, ui }) => {
    await rails.open({ view: 'cocoon_has_one' }, { owner_attributes: { title: 'Old' } })
    await ui.click('Remove owner', 'Old')
    await ui.add('owner', 'New')
    expect(await rails.save('owner')).toEqual(['New*'])
  })

  test('with update_only, keeps its record', async ({ rails, ui }) => {
    await rails.openKind('cover', { title: 'Old' }, { limit: 1 })
    await ui.click('Remove cover', 'Old')
    await ui.add('cover', 'New')
    expect(await rails.save('cover')).toEqual(['New*'])
  })
})

for (const [kind, name] of [
  ['has_many :through', 'people'],
  ['a polymorphic child', 'comments'],
]) {
  test(kind, async ({ rails, ui }) => {
    await rails.openKind(name, titled('A', 'B'))
    await ui.add(name, 'N')
    await ui.click(`up ${name}`, 'N')
    await ui.click(`Remove ${name}`, 'A')
    expect(await rails.save(name)).toEqual(['N@1', 'B*@2'])
  })
}

test('has_many :through, by its join model', async ({ rails, ui }) => {
  await rails.openKind(
    'memberships',
    ['A', 'B'].map((title) => ({ person_attributes: { title } })),
  )
  await ui.add('memberships', 'N')
  await ui.click('Remove memberships', 'A')
  expect(await rails.save('memberships')).toEqual(['*@1[B*]', '@2[N]'])
})

test('two templates feed one list', async ({ rails, ui }) => {
  await rails.openKind('blocks', [])
  await ui.add('quote', 'Q')
  await ui.add('heading', 'H')
  await ui.click('up blocks', 'Q')
  await ui.click('up blocks', 'H')
  expect(await rails.save('blocks')).toEqual(['H@1', 'Q@2'])
  expect((await rails.read()).blocks.map(({ type }) => type)).toEqual(['Heading', 'Quote'])
})

test('a tree grows five levels from one template', async ({ rails, ui, page }) => {
  await rails.openKind('children', [{ title: 'A', position: 1, children_attributes: titled('a') }])
  await expect(page.locator('template')).toHaveCount(1)
  await ui.add('children', 'deep', 'a')
  await ui.add('children', '1')
  for (const level of [2, 3, 4, 5]) await ui.add('children', `${level}`, `${level - 1}`)
  await ui.add('children', '5b', '4')
  await ui.click('up children', '5b')
  expect(await rails.save('children')).toEqual(['A*@1[a*@1[deep@1]]', '1@2[2@1[3@1[4@1[5b@1 5@2]]]]'])
})

for (const [story, name, options, expected] of [
  [':all_blank drops a blank row', 'lines', {}, ['A']],
  ['a position field defeats :all_blank', 'lines', { reorderable: true }, ['A@1', '@2']],
  ['a reject_if that overlooks the position drops it again', 'entries', { reorderable: true }, ['A@1']],
]) {
  test(story, async ({ rails, ui }) => {
    await rails.openKind(name, [], options)
    await ui.add(name, 'A')
    await ui.click(`Add ${name}`)
    expect(await rails.save(name)).toEqual(expected)
  })
}

test("the widget's limit keeps a form within Rails', which also counts removed rows", async ({ rails, ui }) => {
  const list = await rails.openKind('lines', titled('A', 'B'), { limit: 3, reorderable: true })
  await ui.add('lines', 'C')
  await ui.click('Add lines')
  expect(await ui.submitted()).toHaveLength(3)
  const within = await ui.entries()

  await ui.click('Remove lines', 'A')
  await ui.add('lines', 'D')
  expect(await updateList(list, await ui.entries())).toBe('ActiveRecord::NestedAttributes::TooManyRecords')
  expect(await updateList(list, within)).toBe('Saved')
})

test('strong parameters drop an unlisted field, and keep the new index', async ({ rails, ui, page }) => {
  await rails.open({ view: 'items' }, {})
  await ui.add('items', 'A')
  await page.locator('[name$="[_destroy]"]').evaluate((field) => {
    field.name = field.name.replace('_destroy', 'detail')
  })
  await rails.save('items')
  expect((await rails.read()).items).toMatchObject([{ title: 'A', detail: null }])
})
