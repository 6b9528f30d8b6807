export type ParamsErrorCode =
  'conflict' | 'too-deep' | 'too-many-fields' | 'missing' | 'unpermitted' | 'too-many-rows' | 'not-found' | 'unreadable'

/** A fault in what the client sent. `key` names the field. */
export class ParamsError extends Error {
  override readonly name = 'ParamsError'
  readonly code: ParamsErrorCode
  readonly key: string

  constructor(code: ParamsErrorCode, key: string, problem: string) {
    super(`${startOf(key)} ${problem}`)
    this.code = code
    // Loggers print `key` too, so it is cut as well, at a length that the names of a deep tree still fit in.
    this.key = startOf(key, 1000)
  }
}

/** As much of a client's text as an error quotes. */
export function startOf(text: string, length = 200): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}
