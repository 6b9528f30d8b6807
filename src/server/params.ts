import { type Body, describe, entriesOf, isPlainObject } from './bodies.js'
import { ParamsError } from './errors.js'

export type Param = string | File | Param[] | Params
export interface Params {
  [key: string]: Param
}

export const MAX_DEPTH = 32
export const MAX_FIELDS = 100_000

// Maps hold the data while it is read: objects would reorder integer keys and inherit others.
type Branch = Map<string, Node>
type Node = string | File | Node[] | Branch | ParamsError

/** The digit-keyed rows of an object that has other keys too, in the order that the object cannot keep. */
const mixedRows = new WeakMap<Params, Params[]>()

/** The values of an object like `a[0]=x&a[1]=y`, in that order too. `qs` makes one of a long list. */
const indexedValues = new WeakMap<object, Param[]>()

/** What this module has made, as against what a framework has. */
const parsed = new WeakSet<object>()
/** The lists of texts in which a framework has lost the difference between `a[]=1&a[]=2` and `a=1&a=2`. */
const ambiguous = new WeakSet<object>()

/**
 * Reads bracketed names as Rack does. Rows with digit keys become an array, in submitted order.
 * It also takes the nested objects of Express, and the flat ones of Fastify.
 */
export function parseParams(entries: Iterable<readonly [string, string | File]>): Params
export function parseParams(body: Body): Params
export function parseParams(body: Body): Params {
  return parse(body, false)
}

/** Like `parseParams`, but a value that no form sends is kept as its error, to be thrown if anyone asks for it. */
export function parseLeniently(body: Body): Params {
  return parse(body, true)
}

function parse(body: Body, isLenient: boolean): Params {
  let count = 0
  const refuse = (error: ParamsError): Node => {
    if (isLenient) return error
    throw error
  }

  const read = (entries: Iterable<readonly [string, unknown]>, outer: string[]): Branch => {
    const branch: Branch = new Map()
    for (const [key, sent] of entries) {
      const name = outer[0] ? `${outer[0]}${[...outer.slice(1), key].map((it) => `[${it}]`).join('')}` : key
      const path = pathOf(key)
      const isRepeated = path.length > 1 && Array.isArray(sent) && sent.every(isValue)
      if (isRepeated && sent.length > 1 && path.slice(0, -1).includes('[]')) throw lostRows(name)
      if (outer.length >= MAX_DEPTH) throw new ParamsError('too-deep', name, `nests deeper than ${MAX_DEPTH} levels`)
      for (const value of isRepeated ? sent : [sent]) {
        const node = toNode(value, [...outer, key], name)
        if (path.length > 0) store(branch, path, node, name)
      }
    }
    return branch
  }

  const toNode = (sent: unknown, keys: string[], name: string): Node => {
    if (isValue(sent)) {
      if (++count > MAX_FIELDS)
        throw new ParamsError('too-many-fields', name, `is beyond the ${MAX_FIELDS} fields allowed`)
      return sent
    }
    if (isPlainObject(sent)) return read(Object.entries(sent), keys)
    if (!Array.isArray(sent)) {
      return refuse(new ParamsError('unreadable', name, `is ${describe(sent)}, and a form sends only texts and files`))
    }
    if (!sent.every(isValue) && sent.some((it) => isValue(it) || Array.isArray(it))) {
      return refuse(new ParamsError('conflict', name, 'is a list of both values and groups'))
    }
    const nodes = sent.flatMap((it) => [toNode(it, keys, name)])
    if (parsed.has(sent) && !ambiguous.has(sent)) return nodes
    return keys.at(-1) === '_destroy' ? (nodes.at(-1) ?? '') : markAmbiguous(nodes)
  }

  return toObject(read(entriesOf(body), []))
}

export function isParsed(params: unknown): params is Params {
  return parsed.has(params as object)
}

/** Whether a framework has made this list. */
export function isAmbiguous(param: Param): boolean {
  return ambiguous.has(param as object)
}

export function lostRows(name: string): ParamsError {
  return new ParamsError(
    'conflict',
    name,
    'has rows without an index, which the body parser ran together. Read the raw body',
  )
}

export function isParams(param: Param | undefined): param is Params {
  return typeof param === 'object' && !Array.isArray(param) && !isFile(param) && !(param instanceof ParamsError)
}

/** The members of a list, whether its names had `[]` or indices. Undefined if a param is no list. */
export function membersOf(param: Param): Param[] | undefined {
  return Array.isArray(param) ? param : indexedValues.get(param as object)
}

/** Throws if a param, or one of its members, was kept as an error. */
export function checkReadable(param: Param | undefined): void {
  for (const it of [param, ...((param && membersOf(param)) || [])]) if (it instanceof ParamsError) throw it
}

export function isFile(param: unknown): param is File {
  return param instanceof Blob
}

/** The rows in a param, or undefined if it holds none. */
export function rowsOf(param: Param): Params[] | undefined {
  if (Array.isArray(param)) return param.filter(isParams)
  return isParams(param) ? mixedRows.get(param) : undefined
}

function isValue(sent: unknown): sent is string | File {
  return typeof sent === 'string' || isFile(sent)
}

function markAmbiguous<T extends object>(list: T): T {
  ambiguous.add(list)
  return list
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

function store(branch: Branch, path: string[], value: Node, name: string): void {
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
function append(list: Node[], path: string[], value: Node, name: string): void {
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
  return madeFrom(branch, Object.fromEntries([...branch].map(([key, node]) => [key, toParam(node)])))
}

function madeFrom<T extends object>(node: object, param: T): T {
  parsed.add(param)
  return ambiguous.has(node) ? markAmbiguous(param) : param
}

function toParam(node: Node): Param {
  if (Array.isArray(node)) return madeFrom(node, node.map(toParam))
  if (!(node instanceof Map)) return node as Param

  const object = toObject(node)
  const keys = [...node.keys()]
  if (keys[0] && keys.every((key) => /^\d+$/.test(key)))
    indexedValues.set(
      object,
      keys.map((key) => object[key] as Param),
    )
  const rowKeys = keys.filter((key) => /^-?\d+$/.test(key) && node.get(key) instanceof Map)
  const rows = rowKeys.map((key) => object[key] as Params)
  if (rows.length === node.size && rows[0]) return madeFrom(node, rows)
  if (rows.length > 0) mixedRows.set(object, rows.filter(isParams))
  return object
}
