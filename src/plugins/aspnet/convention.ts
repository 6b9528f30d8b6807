import type { Convention, Field, Row, Settings } from '../../plugin.js'
import { keepValidating } from './validation.js'

/** What Razor renders for the key of a record that is not saved: `0` for a number, and all zeros for a `Guid`. */
const DEFAULT_KEY = /^[0-]+$/
/** What the core writes into a destroy field, and how .NET spells that. A `bool` cannot bind `1`. */
const SPELLINGS: Record<string, string> = { 1: 'True', false: 'False' }

export function conventionOf(container: HTMLElement, base: Convention, options: Settings): Partial<Convention> {
  return {
    isSaved(this: Convention, row) {
      const keysOf = (it: Row): Field[] => this.keysOf(it).filter((key) => !DEFAULT_KEY.test(key.value))
      return base.isSaved.call({ ...this, keysOf }, row)
    },

    /** Razor follows a check box with a hidden `false` of the same name, and the binder reads the first. */
    destroyField(row) {
      const last = base.destroyField.call(this, row)
      return last && (row.own<Field>('[type=checkbox]').find(({ name }) => name === last.name) ?? last)
    },

    isRemoved(this: Convention, row) {
      // The core follows Rails, which reads `False` as true.
      const saysNo = this.destroyField(row)?.value.toLowerCase() === 'false'
      return base.isRemoved.call(saysNo ? { ...this, destroyField: () => undefined } : this, row)
    },

    renumber(this: Convention, rows) {
      keepValidating(container, () => base.renumber.call(this, rows))
      if (options.removal === 'flag') for (const row of rows) respell(this.destroyField(row))
    },
  }
}

function respell(flag: Field | undefined): void {
  const spelling = flag?.type === 'hidden' && SPELLINGS[flag.value]
  if (spelling) flag.value = spelling
}
