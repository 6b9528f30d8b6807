import type { datePickerOn, Field } from '../../../plugin.js'
import { dateParser } from './dates.js'
import type { Format, Parser } from './parser.js'
import { timeParser } from './times.js'

type Picker = NonNullable<ReturnType<typeof datePickerOn>>

/**
 * For a text field with a date picker. Cells in the picker's own format pass unchanged. Any other column is read as for
 * a date field.
 */
export function pickerParser(picker: Picker): Parser {
  const parser = picker.type === 'time' ? timeParser : dateParser({ type: picker.type, min: '', max: '' } as Field)
  const withBlanks = ({ tags, read }: Format): Format => ({ tags, read: (cell, exact) => cell && read(cell, exact) })

  return {
    ...parser,
    formats(cells, languages) {
      const formats = parser.formats(cells, languages)
      if (cells.some((cell) => /\d/.test(cell) && !picker.reads(cell))) return formats.map(withBlanks)
      // A spreadsheet may state that its 03/04/2031 is in April, where the picker would read March.
      const stated = (cell: string, exact: number): unknown =>
        parser
          .formats([cell], [...languages, 'en'])
          .map(({ read }) => read(cell, exact))
          .find((value) => value && parser.agrees?.(`${value}`, exact, cell))
      return [{ tags: [], read: (cell, exact) => (exact !== undefined && stated(cell, exact)) || cell }]
    },
  }
}
