import { type Body, describe, entriesOf, isPlainObject } from './bodies.js'
import { ParamsError, type ParamsErrorCode, startOf } from './errors.js'
import { Limits, MAX_DEPTH } from './limits.js'

export type Param = string | File | Param[] | Params
export interface Params {
  [key: string]: Param
}

// Maps hold the data while it is read: objects would reorder integer keys and inherit others.
type Branch = Map<string, Node>
type Node = string | File | Node[] | Branch | ParamsError

/**
 * For an object that has both rows, as in `a[2][b]`, and other keys: the rows in submitted order. The object would sort
 * them.
 */
const mixedRows = new WeakMap<Params, Params[]>()

/** The values of an object like `a[0]=x&a[1]=y`, in that order too. `qs` makes one of a long list. */
const indexedValues = new WeakMap<object, Param[]>()

/** The objects and arrays that this module has made, as opposed to a framework's body parser. */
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
  const limits = new Limits()
  const refuse = (code: ParamsErrorCode, name: string, problem: string): Node => {
    const error = new ParamsError(code, name, problem)
    if (!isLenient) throw error
    limits.countField(name)
    return error
  }

  const read = (entries: Iterable<readonly [string, unknown]>, outer: string, outerDepth: number): Branch => {
    const branch: Branch = new Map()
    for (const [key, sent] of entries) {
      const name = outer ? `${outer}[${key}]` : key
      const { path, depth } = pathOf(key, outerDepth, name)
      limits.countName(name)
      const isRepeated = path.length > 1 && Array.isArray(sent) && sent.every(isValue)
      if (isRepeated && sent.length > 1 && path.slice(0, -1).includes('[]')) throw lostRows(name)
      for (const value of isRepeated ? sent : [sent]) {
        const node = toNode(value, key, name, depth)
        if (path.length > 0) store(branch, path, node, name, limits)
      }
    }
    return branch
  }

  const toNode = (sent: unknown, key: string, name: string, depth: number): Node => {
    if (isValue(sent)) {
      limits.countField(name)
      return sent
    }
    if (isPlainObject(sent)) {
      limits.countGroup(name)
      return read(Object.entries(sent), name, depth)
    }
    if (!Array.isArray(sent))
      return refuse('unreadable', name, `is ${describe(sent)}, and a form sends only texts and files`)
    if (!sent.every(isValue) && sent.some((it) => isValue(it) || Array.isArray(it)))
      return refuse('conflict', name, 'is a list of both values and groups')
    limits.countGroup(name)
    const nodes = sent.flatMap((it) => [toNode(it, key, name, depth)])
    if (parsed.has(sent) && !ambiguous.has(sent)) return nodes
    return key === '_destroy' ? (nodes.at(-1) ?? '') : markAmbiguous(nodes)
  }

  return toObject(read(entriesOf(body), '', 0))
}

export function isParsed(params: unknown): params is Params {
  return parsed.has(params as object)
}

/** Whether a framework's body parser made this list, so that it may be a repeated name and no list at all. */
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
function pathOf(key: string, outerDepth: number, name: string): { path: string[]; depth: number } {
  const path: string[] = []
  let levels = 0
  for (const [segment] of key.matchAll(/\[]|[^[\]]+/g)) {
    const isList = segment === '[]'
    if (isList && path.at(-1) === '[]') throw new ParamsError('conflict', name, 'has a list directly in a list')
    if (!isList && ++levels > MAX_DEPTH) break
    if (!isList || levels > 0) path.push(segment)
  }
  const depth = outerDepth + Math.max(levels, 1)
  if (depth > MAX_DEPTH) throw new ParamsError('too-deep', name, `nests deeper than ${MAX_DEPTH} levels`)
  return { path, depth }
}

function store(branch: Branch, path: string[], value: Node, name: string, limits: Limits): void {
  const [key, ...rest] = path as [string, ...string[]]
  if (rest.length === 0) {
    branch.set(key, value)
    return
  }

  const isList = rest[0] === '[]'
  if (!branch.has(key)) limits.countGroup(name)
  const child = branch.get(key) ?? (isList ? [] : new Map())
  branch.set(key, child)

  if (!isList && child instanceof Map) store(child, rest, value, name, limits)
  else if (isList && Array.isArray(child)) append(child, rest.slice(1), value, name, limits)
  else
    throw new ParamsError(
      'conflict',
      name,
      `needs "${startOf(key)}" to be ${isList ? 'a list' : 'a group'}, which it is not`,
    )
}

/** In a list of rows, a field that the last row already has begins the next row. */
function append(list: Node[], path: string[], value: Node, name: string, limits: Limits): void {
  if (path.length === 0) {
    list.push(value)
    return
  }
  const last = list.at(-1)
  const row: Branch = last instanceof Map && !has(last, path) ? last : new Map()
  if (row !== last) {
    limits.countGroup(name)
    list.push(row)
  }
  store(row, path, value, name, limits)
}

function has(branch: Branch, path: string[]): boolean {
  let node: Node | undefined = branch
  for (const key of path) node = node instanceof Map ? node.get(key) : undefined
  return node !== undefined
}

function toObject(branch: Branch): Params {
  const object: Params = [...branch.keys()].some(isIndex) ? sparseObject() : {}
  // An assignment would take the key `__proto__` for the prototype.
  for (const [key, node] of branch)
    Object.defineProperty(object, key, { value: toParam(node), enumerable: true, writable: true, configurable: true })
  return markParsed(branch, object)
}

/** For the one key of `prices[1000]`, V8 sets aside 1,500 slots, unless the object has had a far higher index. */
function sparseObject(): Params {
  const object: Params = { [2 ** 30]: '' }
  delete object[2 ** 30]
  return object
}

function isIndex(key: string): boolean {
  return /^\d+$/.test(key)
}

function markParsed<T extends object>(node: object, param: T): T {
  parsed.add(param)
  return ambiguous.has(node) ? markAmbiguous(param) : param
}

function toParam(node: Node): Param {
  if (Array.isArray(node)) return markParsed(node, node.map(toParam))
  if (!(node instanceof Map)) return node as Param

  const keys = [...node.keys()]
  const rowKeys = keys.filter((key) => /^-?\d+$/.test(key) && node.get(key) instanceof Map)
  const isRows = rowKeys.length > 0 && rowKeys.length === keys.length
  const param = isRows ? markParsed(node, [...node.values()].map(toParam)) : toGroup(node, keys, rowKeys)
  // Frees each map once it is converted, so that a large body is not in memory twice.
  node.clear()
  return param
}

function toGroup(branch: Branch, keys: string[], rowKeys: string[]): Params {
  const object = toObject(branch)
  const paramAt = (key: string): Param => object[key] as Param
  if (keys.length > 0 && keys.every(isIndex)) indexedValues.set(object, keys.map(paramAt))
  if (rowKeys.length > 0) mixedRows.set(object, rowKeys.map(paramAt).filter(isParams))
  return object
}
