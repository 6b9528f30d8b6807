import type { datePickerOn, Field } from '../../../plugin.js'
import { dateKind } from './dates.js'
import type { Kind, Reading } from './kind.js'
import { timeKind } from './times.js'

type Picker = NonNullable<ReturnType<typeof datePickerOn>>

/** For a text field with a date picker. What the picker reads right stays as it is. Any other column is read as for a date field. */
export function pickerKind(picker: Picker): Kind {
  const kind = picker.type === 'time' ? timeKind : dateKind({ type: picker.type, min: '', max: '' } as Field)
  const withBlanks = ({ tags, read }: Reading): Reading => ({ tags, read: (cell, exact) => cell && read(cell, exact) })

  return {
    ...kind,
    readings(cells, languages) {
      const readings = kind.readings(cells, languages)
      if (cells.some((cell) => /\d/.test(cell) && !picker.reads(cell))) return readings.map(withBlanks)
      // A spreadsheet may state that its 03/04/2031 is in April, where the picker would read March.
      const stated = (cell: string, exact: number): unknown =>
        kind
          .readings([cell], [...languages, 'en'])
          .map(({ read }) => read(cell, exact))
          .find((value) => value && kind.agrees?.(`${value}`, exact, cell))
      return [{ tags: [], read: (cell, exact) => (exact !== undefined && stated(cell, exact)) || cell }]
    },
  }
}
