import { folded, withoutAccents } from '../words.js'
import { numberReader } from './numbers.js'
import type { Parser } from './parser.js'

export interface Choice {
  value: string
  text: string
}

/** Normalises a text for comparison. Undefined if it cannot, as for a word where a number is wanted. */
type Normaliser = (text: string) => string | undefined

const NORMALISERS: Normaliser[] = [(text) => text.trim(), folded, withoutAccents]
const EXAMPLES = 5

/** For a select, and for radio buttons or check boxes of one name. */
export function optionParser(choices: Choice[], isMultiple: boolean): Parser {
  const offered = choices.filter(({ value }) => value).map(({ text }) => text.trim())
  const example = offered.slice(0, EXAMPLES).join(', ') + (offered.length > EXAMPLES ? ', …' : '')

  const readerOf = (find: Normaliser) => (cell: string) => {
    if (!cell) return isMultiple ? [] : choices.some(({ value }) => !value) ? '' : null
    if (!isMultiple) return find(cell)
    const values = find(cell) ? [find(cell)] : cell.split(/[,;\n]/).map(find)
    return values.includes(undefined) ? undefined : values
  }
  return {
    formats: (_, languages) =>
      languages.map((language) => ({
        tags: [language],
        read: readerOf(finderOf(choices, languages[0] ?? language, language)),
      })),
    reason: () => ['pasteOption', { example }],
    spell: (value) => choices.find((choice) => choice.value === value)?.text ?? value,
  }
}

/**
 * Finds an option by its text before its value: "7" picks "7 %", and not the option whose id is 7. Exact matches come
 * first.
 */
function finderOf(choices: Choice[], pageLanguage: string, cellLanguage: string): Normaliser {
  const lookUp = (key: keyof Choice, spell: Normaliser, normaliseCell = spell) => {
    const index = new Map<string | undefined, Set<string>>()
    for (const choice of choices)
      index.set(spell(choice[key]), (index.get(spell(choice[key])) ?? new Set()).add(choice.value))
    index.delete(undefined)
    return (cell: string) => index.get(normaliseCell(cell))
  }
  const lookUps = [
    ...NORMALISERS.map((spell) => lookUp('text', spell)),
    lookUp('text', asNumber(pageLanguage), asNumber(cellLanguage)),
    ...NORMALISERS.map((spell) => lookUp('value', spell)),
  ]
  return (cell) => {
    for (const find of lookUps) {
      const values = find(cell)
      if (values) return values.size === 1 ? [...values][0] : undefined
    }
  }
}

/** Makes `19`, `19 %` and `19.00%` the same. */
function asNumber(language: string): Normaliser {
  return (text) => {
    const number = /\d/.test(text) ? numberReader(language)(text.trim()) : undefined
    return number && `${Number(number)}`
  }
}
