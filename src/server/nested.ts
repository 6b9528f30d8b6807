import { ParamsError } from './errors.js'
import { isFile } from './params.js'

export interface NestedRow {
  id?: string
  _destroy?: string
}

export type Attributes<Row> = Omit<Row, 'id' | '_destroy'>

/** What to do to the parent's children. Ids come back as they were given. */
export interface Changes<Row, Id> {
  create: Attributes<Row>[]
  update: { id: Id; attributes: Attributes<Row> }[]
  destroy: Id[]
}

export interface NestedOptions<Row> {
  /** The association's name, for errors. */
  key: string
  allowDestroy?: boolean
  rejectIf?: (row: Row) => boolean
}

export interface ManyOptions<Row, Id> extends NestedOptions<Row> {
  /** The ids of the parent's own rows. */
  ids: Iterable<Id>
  limit?: number
}

export interface OneOptions<Row, Id> extends NestedOptions<Row> {
  /** The id of the parent's present child. */
  id?: Id
  updateOnly?: boolean
}

/** Whether Rails would read a row's `_destroy` as true. */
export function isDestroyed({ _destroy = '' }: NestedRow): boolean {
  return !['', '0', 'f', 'F', 'false', 'FALSE', 'off', 'OFF'].includes(_destroy)
}

/** Rails' `:all_blank`, for `rejectIf`. It also overlooks the keys in `except`, such as a position. */
export function allBlank(row: object, except: readonly string[] = []): boolean {
  return Object.entries(row).every(([key, value]) => key === '_destroy' || except.includes(key) || isBlank(value))
}

/** Sorts the rows of a has_many into changes. */
export function nestedMany<Row extends NestedRow, Id>(
  rows: readonly Row[] | undefined = [],
  options: ManyOptions<Row, Id>,
): Changes<Row, Id> {
  const { key, limit = Infinity, allowDestroy, rejectIf } = options
  if (rows.length > limit)
    throw new ParamsError('too-many-rows', key, `has ${rows.length} rows, and the limit is ${limit}`)

  const known = new Map([...options.ids].map((id) => [String(id), id]))
  const create: Attributes<Row>[] = []
  const update = new Map<Id, Attributes<Row>>()
  const destroy = new Set<Id>()

  for (const row of rows) {
    const { id: sent = '', _destroy, ...attributes } = row
    const id = known.get(sent)
    if (id === undefined && !isBlank(sent)) {
      throw new ParamsError('not-found', key, `has no row with the id ${JSON.stringify(sent.slice(0, 50))}`)
    }

    if (allowDestroy && isDestroyed(row)) {
      if (id !== undefined) destroy.add(id)
    } else if (!rejectIf?.(row)) {
      if (id === undefined) create.push(attributes)
      else update.set(id, mergeInto(update.get(id) ?? attributes, attributes))
    }
  }
  const updates = [...update].filter(([id]) => !destroy.has(id)).map(([id, attributes]) => ({ id, attributes }))
  return { create, update: updates, destroy: [...destroy] }
}

/** Sorts the row of a has_one into changes. A new child takes the place of the present one, which is destroyed. */
export function nestedOne<Row extends NestedRow, Id>(
  row: Row | undefined,
  options: OneOptions<Row, Id>,
): Changes<Row, Id> {
  const ids = options.id == null ? [] : [options.id]
  const adoptsId = options.updateOnly && ids.length > 0 && isBlank(row?.id)
  // rejectIf has to see the row as it was sent, or an adopted id would keep it from being blank.
  const rejectIf = (): boolean => !!row && !!options.rejectIf?.(row)
  const changes = nestedMany(row && [adoptsId ? { ...row, id: String(options.id) } : row], {
    ...options,
    ids,
    rejectIf,
  })
  return changes.create.length > 0 ? { ...changes, destroy: ids } : changes
}

/**
 * Merges in place, so that many rows with one id take linear time. `Object.assign` would let a key `__proto__` set the
 * prototype.
 */
function mergeInto<T extends object>(target: T, source: T): T {
  return target === source ? target : Object.defineProperties(target, Object.getOwnPropertyDescriptors(source))
}

function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return /^\p{White_Space}*$/u.test(value)
  return value == null || (typeof value === 'object' && !isFile(value) && Object.keys(value).length === 0)
}
