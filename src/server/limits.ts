import { ParamsError } from './errors.js'

export const MAX_DEPTH = 32
const MAX_FIELDS = 100_000
/** A row or a list takes a few characters to send, but hundreds of bytes of memory. */
const MAX_GROUPS = 250_000
/** V8 hashes a text of over 16,383 characters by its length alone, so a map of such keys is searched one by one. */
const MAX_NAME = 10_000
const MAX_NAMES = 20_000_000

/** Counts what one body holds, and throws at the first field that is too much. */
export class Limits {
  #fields = 0
  #groups = 0
  #characters = 0

  countField(name: string): void {
    if (++this.#fields > MAX_FIELDS) throw beyond(name, `${MAX_FIELDS} fields`)
  }

  countGroup(name: string): void {
    if (++this.#groups > MAX_GROUPS) throw beyond(name, `${MAX_GROUPS} groups and lists`)
  }

  countName(name: string): void {
    if (name.length > MAX_NAME) throw new ParamsError('unreadable', name, `is a name of over ${MAX_NAME} characters`)
    this.#characters += name.length
    if (this.#characters > MAX_NAMES) throw beyond(name, `${MAX_NAMES} characters of names`)
  }
}

function beyond(name: string, limit: string): ParamsError {
  return new ParamsError('too-many-fields', name, `is beyond the ${limit} allowed`)
}
