import { folded, withoutAccents } from '../words.js'
import type { Kind } from './kind.js'
import { numberReader } from './numbers.js'

export interface Choice {
  value: string
  text: string
}

/** Undefined for a text that has no such spelling. */
type Spelling = (text: string) => string | undefined

const SPELLINGS: Spelling[] = [(text) => text.trim(), folded, withoutAccents]
const EXAMPLES = 5

/** For a select, and for radio buttons or check boxes of one name. */
export function optionKind(choices: Choice[], isMultiple: boolean): Kind {
  const offered = choices.filter(({ value }) => value).map(({ text }) => text.trim())
  const example = offered.slice(0, EXAMPLES).join(', ') + (offered.length > EXAMPLES ? ', …' : '')

  const readerOf = (find: Spelling) => (cell: string) => {
    if (!cell) return isMultiple ? [] : choices.some(({ value }) => !value) ? '' : null
    if (!isMultiple) return find(cell)
    const values = find(cell) ? [find(cell)] : cell.split(/[,;\n]/).map(find)
    return values.includes(undefined) ? undefined : values
  }
  return {
    readings: (_, languages) =>
      languages.map((language) => ({
        tags: [language],
        read: readerOf(finderOf(choices, languages[0] ?? language, language)),
      })),
    reason: () => ['pasteOption', { example }],
    spell: (value) => choices.find((choice) => choice.value === value)?.text ?? value,
  }
}

/** What a person sees comes before the values, which they never do. The strictest spelling that matches at all decides. */
function finderOf(choices: Choice[], pageLanguage: string, cellLanguage: string): Spelling {
  const lookUp = (key: keyof Choice, spell: Spelling, spellCell = spell) => {
    const index = new Map<string | undefined, Set<string>>()
    for (const choice of choices)
      index.set(spell(choice[key]), (index.get(spell(choice[key])) ?? new Set()).add(choice.value))
    index.delete(undefined)
    return (cell: string) => index.get(spellCell(cell))
  }
  const lookUps = [
    ...SPELLINGS.map((spell) => lookUp('text', spell)),
    lookUp('text', asNumber(pageLanguage), asNumber(cellLanguage)),
    ...SPELLINGS.map((spell) => lookUp('value', spell)),
  ]
  return (cell) => {
    for (const find of lookUps) {
      const values = find(cell)
      if (values) return values.size === 1 ? [...values][0] : undefined
    }
  }
}

/** Makes `19`, `19 %` and `19.00%` the same. */
function asNumber(language: string): Spelling {
  return (text) => {
    const number = /\d/.test(text) ? numberReader(language)(text.trim()) : undefined
    return number && `${Number(number)}`
  }
}
