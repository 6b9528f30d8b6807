import { expect, test, vi } from 'vitest'
import '../testing/plugins.js'
import { MESSAGES, NAME_MESSAGES } from '../core/feedback/messages.js'
import { Cocooned } from '../index.js'
import { defineLocale } from '../plugin.js'
import { MESSAGES as PASTE_MESSAGES } from '../plugins/paste/messages.js'
import { form, named, saved } from '../testing/forms.js'
import { $, click, mount, trigger } from '../testing/page.js'
import { NUMBER, openForm, paste, reportText, TEXT } from '../testing/pasting.js'

const LOCALES = import.meta.glob(['./*.ts', '!./*.test.ts'], { eager: true })
const ENGLISH = { ...MESSAGES, ...NAME_MESSAGES, ...PASTE_MESSAGES }
const PLURAL = /{(\w+), plural,((?: \w+ {[^{}]*})+)}/g

for (const locale of Object.values(LOCALES)) Cocooned.use(locale.default)

const placeholdersIn = (words) =>
  Object.fromEntries(
    Object.entries(words).map(([key, text]) => [
      key,
      [...new Set(text.replace(PLURAL, '{$1}').match(/{[^}]*}?|}/g))].sort(),
    ]),
  )

test('nine languages are shipped', () => {
  expect(
    Object.keys(LOCALES)
      .join()
      .match(/\w+(?=\.ts)/g),
  ).toEqual(['de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'zh'])
})

test.each(Object.entries(LOCALES))(
  '%s has the English keys and placeholders, and plurals of its language',
  (file, { words }) => {
    expect(placeholdersIn(words)).toEqual(placeholdersIn(ENGLISH))
    expect(Object.keys(words).filter((key) => !words[key] || words[key] === ENGLISH[key])).toEqual([])
    const { pluralCategories } = new Intl.PluralRules(file.slice(2, -3)).resolvedOptions()
    for (const [, , forms] of Object.values(words).join().matchAll(PLURAL)) {
      const categories = forms.match(/\w+(?= {)/g)
      expect([categories.at(-1), pluralCategories]).toEqual(['other', expect.arrayContaining(categories)])
    }
  },
)

const page = (lang, spec) => mount(`<div lang="${lang}">${named(form(spec))}</div>`)
const heard = (text) => vi.waitFor(() => expect($('[role=status]').textContent).toBe(text))

test.each([
  ['de', 'Mehl: up items'],
  ['de-AT', 'Mehl: up items'],
  ['DE_ch', 'Mehl: up items'],
  ['zh-CN', 'up items：Mehl'],
  ['zh', 'up items：Mehl'],
  ['zh-TW', 'up items Mehl'],
  ['en', 'up items Mehl'],
  ['dev', 'up items Mehl'],
  ['not a tag', 'up items Mehl'],
])('under lang="%s", a button is called "%s"', (lang, name) => {
  page(lang, { rows: saved('Mehl') })
  expect(trigger('up items', 'Mehl').getAttribute('aria-label')).toBe(name)
})

test("rows with and without a name are announced, and a container's own text replaces only its key", async () => {
  page('de', { rows: saved('Mehl', ''), options: { messages: { removed: 'Weg' } } })
  for (const [text, title, expected] of [
    ['down items', 'Mehl', 'Mehl an Position 2 von 2 verschoben'],
    ['down items', '', 'An Position 2 von 2 verschoben'],
    ['Remove items', 'Mehl', 'Weg'],
  ]) {
    click(text, title)
    await heard(expected)
  }
})

test('the buttons follow a change of language', async () => {
  page('en', { rows: saved('Mehl') })
  $('[lang]').lang = 'de'
  await vi.waitFor(() => expect(trigger('up items', 'Mehl').getAttribute('aria-label')).toBe('Mehl: up items'))
})

test.each([
  [1, 'Wklejono 1 wiersz.'],
  [2, 'Wklejono 2 wiersze.'],
  [5, 'Wklejono 5 wierszy.'],
  [22, 'Wklejono 22 wiersze.'],
])('a Polish paste of %i rows has its plural', (count, text) => {
  openForm({ Nazwa: TEXT, Cena: NUMBER }, { lang: 'pl' })
  paste('mąka\t2\n'.repeat(count))
  expect(reportText()).toBe(text)
})

test("a page's own language may have only some words, and add to one that is shipped", async () => {
  Cocooned.use(defineLocale('pt-PT', { removed: 'Eliminado' }))
  page('pt-PT', { rows: saved('', 'B') })
  click('down items', '')
  await heard('Movido para a posição 2 de 2')
  click('Remove items', 'B')
  await heard('Eliminado')
  expect(() => defineLocale('Deutsch!', {})).toThrow('"Deutsch!" is no language')
})
