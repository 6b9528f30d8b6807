import { ParamsError } from './errors.js'

export type Param = string | File | Param[] | Params
export interface Params {
  [key: string]: Param
}

export const MAX_DEPTH = 32
export const MAX_FIELDS = 100_000

// Maps hold the data while it is read: objects would reorder integer keys and inherit others.
type Branch = Map<string, Node>
type Node = string | File | Node[] | Branch

/** The digit-keyed rows of an object that has other keys too, in the order that the object cannot keep. */
const mixedRows = new WeakMap<Params, Params[]>()

/** Reads bracketed names as Rack does. Rows with digit keys become an array, in submitted order. */
export function parseParams(entries: Iterable<readonly [string, string | File]>): Params {
  const root: Branch = new Map()
  let count = 0
  for (const [name, value] of entries) {
    if (++count > MAX_FIELDS)
      throw new ParamsError('too-many-fields', name, `is beyond the ${MAX_FIELDS} fields allowed`)
    const path = pathOf(name)
    if (path.length > 0) store(root, path, value, name)
  }
  return toObject(root)
}

export function isParams(param: Param | undefined): param is Params {
  return typeof param === 'object' && !Array.isArray(param) && !isFile(param)
}

export function isFile(param: unknown): param is File {
  return param instanceof Blob
}

/** The rows in a param, or undefined if it holds none. */
export function rowsOf(param: Param): Params[] | undefined {
  if (Array.isArray(param)) return param.filter(isParams)
  return isParams(param) ? mixedRows.get(param) : undefined
}

/** `a[b][][c]` gives `a`, `b`, `[]`, `c`. Stray brackets only separate. */
function pathOf(name: string): string[] {
  const path: string[] = []
  let depth = 0
  for (const [segment] of name.matchAll(/\[]|[^[\]]+/g)) {
    const isList = segment === '[]'
    if (isList && path.at(-1) === '[]') throw new ParamsError('conflict', name, 'has a list directly in a list')
    if (!isList && ++depth > MAX_DEPTH) throw new ParamsError('too-deep', name, `nests deeper than ${MAX_DEPTH} levels`)
    if (!isList || depth > 0) path.push(segment)
  }
  return path
}

function store(branch: Branch, path: string[], value: string | File, name: string): void {
  const [key, ...rest] = path as [string, ...string[]]
  if (rest.length === 0) {
    branch.set(key, value)
    return
  }

  const isList = rest[0] === '[]'
  const child = branch.get(key) ?? (isList ? [] : new Map())
  branch.set(key, child)

  if (!isList && child instanceof Map) store(child, rest, value, name)
  else if (isList && Array.isArray(child)) append(child, rest.slice(1), value, name)
  else throw new ParamsError('conflict', name, `needs "${key}" to be ${isList ? 'a list' : 'a group'}, which it is not`)
}

/** In a list of rows, a field that the last row already has begins the next row. */
function append(list: Node[], path: string[], value: string | File, name: string): void {
  if (path.length === 0) {
    list.push(value)
    return
  }
  const last = list.at(-1)
  const row: Branch = last instanceof Map && !has(last, path) ? last : new Map()
  if (row !== last) list.push(row)
  store(row, path, value, name)
}

function has(branch: Branch, path: string[]): boolean {
  let node: Node | undefined = branch
  for (const key of path) node = node instanceof Map ? node.get(key) : undefined
  return node !== undefined
}

function toObject(branch: Branch): Params {
  return Object.fromEntries([...branch].map(([key, node]) => [key, toParam(node)]))
}

function toParam(node: Node): Param {
  if (Array.isArray(node)) return node.map(toParam)
  if (!(node instanceof Map)) return node

  const object = toObject(node)
  const rowKeys = [...node.keys()].filter((key) => /^-?\d+$/.test(key) && node.get(key) instanceof Map)
  const rows = rowKeys.map((key) => object[key] as Params)
  if (rows.length === node.size) return rows
  if (rows.length > 0) mixedRows.set(object, rows.filter(isParams))
  return object
}
