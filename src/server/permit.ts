import type { Body } from './bodies.js'
import { ParamsError } from './errors.js'
import {
  checkReadable,
  isAmbiguous,
  isFile,
  isParams,
  isParsed,
  lostRows,
  membersOf,
  type Param,
  type Params,
  parseLeniently,
  rowsOf,
} from './params.js'

/** A text field's name, or the shapes of other keys. */
export type Filter = string | { readonly [key: string]: Shape }

/** `[]` is a list of texts, `File` an upload, `[File]` many, `[...]` one child and `[[...]]` rows. */
export type Shape = typeof File | readonly [typeof File] | readonly Filter[] | readonly [readonly Filter[]]

export interface PermitOptions {
  /** What to do about a key that is not listed, or has another shape. The default is to drop it. */
  unpermitted?: 'drop' | 'throw'
}

type KeysOf<F> = F extends string ? F : keyof F
type ValueOf<F, Key> = F extends string
  ? Key extends F
    ? string
    : never
  : Key extends keyof F
    ? Shaped<F[Key]>
    : never
type Shaped<S> = S extends typeof File
  ? File
  : S extends readonly []
    ? string[]
    : S extends readonly [typeof File]
      ? File[]
      : S extends readonly [infer Row extends readonly Filter[]]
        ? Permitted<Row>[]
        : S extends readonly Filter[]
          ? Permitted<S>
          : never

export type Permitted<Filters extends readonly Filter[]> = {
  [Key in KeysOf<Filters[number]>]?: ValueOf<Filters[number], Key>
}

/** An allow-list in the manner of Rails' strong parameters. */
export class Parameters {
  readonly #params: Params
  readonly #options: PermitOptions
  readonly #path: string

  /** Takes what `parseParams` returns, or anything that it takes. */
  constructor(params: Params | Body, options: PermitOptions = {}, path = '') {
    this.#params = isParsed(params) ? params : parseLeniently(params)
    this.#options = options
    this.#path = path
  }

  require(key: string): Parameters {
    const param = Object.hasOwn(this.#params, key) ? this.#params[key] : undefined
    checkReadable(param)
    if (!isParams(param)) throw new ParamsError('missing', this.#pathTo(key), 'is missing, or is not a group of fields')
    return new Parameters(param, this.#options, this.#pathTo(key))
  }

  permit<const Filters extends readonly Filter[]>(...filters: Filters): Permitted<Filters> {
    const shapes = new Map<string, Shape | 'text'>(
      filters.flatMap<[string, Shape | 'text']>((it) => (typeof it === 'string' ? [[it, 'text']] : Object.entries(it))),
    )
    const permitted: [string, unknown][] = []
    for (const [key, param] of Object.entries(this.#params)) {
      // The parts of a date select, such as `due(1i)`, go with their field.
      const shape = shapes.get(key) ?? shapes.get(key.replace(/\(\d+[if]?\)$/, ''))
      if (this.#options.unpermitted === 'throw') checkReadable(param)
      const value = shape && this.#filter(param, shape, this.#pathTo(key))
      if (value === undefined) this.#refuse(this.#pathTo(key))
      else if (!isEmptyUpload(value)) permitted.push([key, value])
    }
    return Object.fromEntries(permitted) as Permitted<Filters>
  }

  /** Returns undefined when the param has another shape. */
  #filter(param: Param, shape: Shape | 'text', path: string): unknown {
    checkReadable(param)
    if (shape === 'text') {
      // Of a repeated name the last value counts: a ticked check box sends its hidden field's `0`, and then its own
      // `1`.
      const text = isRepeated(param) ? param.at(-1) : param
      return typeof text === 'string' ? text : undefined
    }
    if (typeof shape === 'function') return isFile(param) ? param : undefined

    const [first] = shape
    const list = membersOf(param)
    if (first === undefined) return list?.every((it) => typeof it === 'string') ? list : undefined
    if (typeof first === 'function') {
      return list?.every((it) => isFile(it) || it === '') ? list.filter((it) => it && !isEmptyUpload(it)) : undefined
    }

    const nested = (params: Params, at: string, filters: unknown): unknown =>
      new Parameters(params, this.#options, at).permit(...(filters as Filter[]))
    if (!Array.isArray(first)) return isParams(param) ? nested(param, path, shape) : undefined

    const rows = rowsOf(param)
    if (rows?.length === 1 && isAmbiguous(param) && isRunTogether(rows[0] as Params, first)) throw lostRows(path)
    if (rows && rows.length < Object.keys(param).length) this.#refuse(path)
    return rows?.map((row, index) => nested(row, `${path}[${index}]`, first))
  }

  #refuse(path: string): void {
    if (this.#options.unpermitted === 'throw') throw new ParamsError('unpermitted', path, 'is not permitted as sent')
  }

  #pathTo(key: string): string {
    return this.#path ? `${this.#path}[${key}]` : key
  }
}

/** A file field that was left empty still sends a file, without a name. */
function isEmptyUpload(value: unknown): boolean {
  return isFile(value) && !value.name && value.size === 0
}

function isRepeated(param: Param | undefined): param is Param[] {
  return Array.isArray(param) && isAmbiguous(param)
}

/**
 * Whether `qs` has merged rows: it reads `a[][b]=1&a[][b]=2` as one row with `b: ['1', '2']`. Every field is then
 * repeated. A check box and its hidden field, as in `['0', '1']`, are no sign of that.
 */
function isRunTogether(row: Params, filters: Filter[]): boolean {
  const texts = filters.flatMap((key) =>
    typeof key === 'string' && key !== 'id' && row[key] !== undefined ? [row[key]] : [],
  )
  const isCheckBoxPair = (values: Param[]): boolean =>
    values.length < 3 && ['', '0', 'false'].includes(values[0] as string)
  return texts.every(isRepeated) && !texts.every(isCheckBoxPair)
}
