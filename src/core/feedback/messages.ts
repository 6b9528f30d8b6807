import { languageAt } from './language.js'

/** `{position}` is the row's place, counted from 1, `{count}` the number of live rows, and `{label}` its name. */
export const MESSAGES = {
  added: 'Added at position {position} of {count}',
  removed: 'Removed position {position}, {count} left',
  restored: 'Restored to position {position} of {count}',
  moved: 'Moved to position {position} of {count}',
  limit: 'No more than {count} allowed',
  min: 'At least {count} needed',
}

/** For lists whose rows have names. `{action}` is what a button says by itself. */
export const NAME_MESSAGES = {
  addedNamed: 'Added {label} at position {position} of {count}',
  removedNamed: 'Removed {label}, {count} left',
  restoredNamed: 'Restored {label} to position {position} of {count}',
  movedNamed: 'Moved {label} to position {position} of {count}',
  button: '{action} {label}',
  buttonNamed: '{action} {label}',
}

export type Messages = typeof MESSAGES
export type NameMessages = typeof NAME_MESSAGES

/** The texts of `cocooned-ts/paste`, which has their defaults. */
export type PasteMessages = Record<`paste${'Cell' | 'Column' | 'Limit' | 'Empty' | 'Failed' | 'Yes' | 'No'}`, string> &
  Partial<Record<`paste${PasteRefusal | PasteReason | PasteReport}`, string>>

type PasteRefusal = 'Size' | 'Ask'
type PasteReason =
  'Number' | 'Decimal' | 'Date' | 'Year' | 'Time' | 'Format' | 'Length' | 'Option' | 'Switch' | 'Mixed' | 'Unclear'
type PasteReport =
  `Added${'' | 'One'}` | 'Header' | 'Assigned' | `Skipped${'Row' | 'Column' | 'Blank'}` | 'Undo' | 'Undone' | 'Total'

/** The texts with which a paste is corrected. */
export type CorrectionMessages = Record<
  `paste${'AddRow' | 'KeptRow' | 'LeaveOut' | 'Field' | 'Which' | 'Unchanged' | 'Reverted' | 'Close'}`,
  string
>

/** The texts with which a paste is read another way, and refuses to lose an edit. */
export type RereadingMessages = Record<`paste${'More' | 'Split' | 'UseHeader' | 'Retry' | 'Edited'}`, string>

/** The texts of a language, but for `RereadingMessages`. */
export type Words = Messages & NameMessages & Required<PasteMessages> & CorrectionMessages

export interface Facts {
  position: number
  count?: number
  label?: string
  action?: string
}

type Texts = Record<string, string | undefined>

/** Later texts win, key by key. A layer that has `removed` but no `removedNamed` drops an earlier `removedNamed` too. */
export function mergeMessages(...layers: (Partial<Words> | null | undefined)[]): Partial<Words> {
  const merged: Texts = {}
  for (const layer of layers) {
    const given = Object.entries(layer ?? {}).filter(([, text]) => text != null)
    for (const [key] of given) delete merged[`${key}Named`]
    for (const [key, text] of given) merged[key] = text
  }
  return merged
}

/** The text for a key. If a page has translated `removed` alone, named rows get that too, and not our English `removedNamed`. */
export function messageFor(key: keyof Messages | 'button', messages: Messages, isNamed: boolean): string {
  const given: Texts = messages
  const defaults: Texts = { ...MESSAGES, ...NAME_MESSAGES }
  const plain = (given[key] ?? defaults[key]) as string
  const named = given[`${key}Named`] ?? (plain === defaults[key] ? defaults[`${key}Named`] : undefined)
  return (isNamed && named) || plain
}

export function fillIn(message: string, facts: Facts, element: Element): string {
  const { position, count, label, action } = facts
  const values: Record<string, unknown> = { position, count, action, label: label || position || '' }
  return withPlurals(message, values, element).replace(/{(\w+)}/g, (word, key) =>
    Object.hasOwn(values, key) ? `${values[key] ?? word}` : word,
  )
}

/** As ICU writes it: `{count, plural, =0 {No rows} one {# row} other {# rows of {label}}}`. */
const PLURAL = /{(\w+), *plural,((?:\s*=?\w+\s*{(?:[^{}]|{\w+})*})+)\s*}/g
const FORM = /(=?\w+)\s*{((?:[^{}]|{\w+})*)}/g

/** Chooses each plural's form by the rules of the language at an element. */
export function withPlurals(message: string, numbers: Record<string, unknown>, element: Element): string {
  const chosen = message.replace(PLURAL, (_, key: string, choices: string) => {
    const forms: Texts = Object.fromEntries([...choices.matchAll(FORM)].map((form) => form.slice(1)))
    const number = Number(numbers[key])
    const category = new Intl.PluralRules(languageAt(element)).select(number)
    return (forms[`=${number}`] ?? forms[category] ?? forms.other ?? '').replaceAll('#', `{${key}}`)
  })
  // A plural inside another is chosen first.
  return chosen === message ? message : withPlurals(chosen, numbers, element)
}
