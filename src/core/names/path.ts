/** A segment as it is spelled: `a`, `[b]`, `.c` or `-d`. */
const STEP = /\[[^\]]*]|[-.]?[^-.[]+|./g
const PUNCTUATION = /^[-.[]|]$/g
const NUMBER = /^\d+$/
const INDICES = /(?<=[-.[])\d+(?=[-.\]]|$)/g
const PLACEHOLDER = /^(new_\w+|[A-Z_]+|__\w+__)$/
/** How Rails names an association that takes nested attributes. */
const ASSOCIATION = /_attributes$/
/** What follows a Django formset's prefix: `-0-`, or `-TOTAL_FORMS`. */
const FORMSET_REST = /^-(\d+-|\w+_FORMS$)/
/** Spring pairs the check box `items[0].packed` with a hidden `_items[0].packed`. */
const MARKER = /^[_!]/

/** Selects the fields of rows that have no index. */
export const UNINDEXED = '[name*="[]["]'

/** A field's name or the start of one, in any of three spellings: `a[b][0][c]`, `a-0-c` and `a[0].c`. */
export class Path {
  readonly text: string
  /** The character that begins the next segment in the name that this path was cut from. */
  readonly #separator: string | undefined
  #parsed: string[] | undefined
  #last: string | undefined

  constructor(text: string, separator?: string) {
    this.text = text
    this.#separator = separator
  }

  get keys(): string[] {
    return this.#steps.map((step) => step.replace(PUNCTUATION, ''))
  }

  get last(): string {
    this.#last ??= this.#steps.at(-1)?.replace(PUNCTUATION, '') ?? ''
    return this.#last
  }

  get parent(): Path {
    return this.upTo(-1)
  }

  /** The last key as a number, or NaN. */
  get index(): number {
    return NUMBER.test(this.last) ? Number(this.last) : Number.NaN
  }

  /** Whether it ends in a number, or in the placeholder for one. */
  get isIndexed(): boolean {
    return NUMBER.test(this.last) || PLACEHOLDER.test(this.last)
  }

  /** Whether it ends in `[]`, so that only their order tells the rows apart. */
  get isUnindexed(): boolean {
    return this.text.endsWith('[]')
  }

  /** Whether it names a has_one, which has no index. */
  get isSingle(): boolean {
    return ASSOCIATION.test(this.last)
  }

  /** Whether its last key tells its row from the others of its list. */
  get hasIndex(): boolean {
    return !this.isSingle && !this.isUnindexed
  }

  /** Whether it reads like a record, as `items[0]` and `owner_attributes` do, and not like a group of fields such as `settings`. */
  get isRecord(): boolean {
    return this.index >= 0 || this.isUnindexed || this.isSingle || this.parent.isSingle
  }

  /** What this field belongs to: `a[0]`, for both `a[0][b]` and `a[0][b][]`. */
  get owner(): Path {
    return this.upTo(this.isUnindexed ? -2 : -1)
  }

  /** The records that this field is a part of, outermost first. */
  get records(): Path[] {
    const { keys, owner } = this
    const paths = owner.keys.map((_, i) => this.upTo(i + 1))
    // In `items_attributes[0][title]`, the association is a list of records, and none itself.
    const isList = (path: Path, i: number): boolean =>
      path.isSingle && path.text !== owner.text && !ASSOCIATION.test(keys[i + 1] ?? '')
    return paths.filter((path, i) => path.isRecord && !isList(path, i))
  }

  /** What stands before its last key: `a[`, for `a[0]`. */
  get stem(): string {
    return this.text.slice(0, this.text.lastIndexOf(this.last))
  }

  /** The id that Rails and Symfony derive from it. */
  get id(): string {
    return this.text.replace(/]$/, '').replace(/]\[|[^-\w:.]/g, '_')
  }

  /** The first `length` segments. A negative length counts from the end. */
  upTo(length: number): Path {
    const text = this.#steps.slice(0, length).join('')
    return new Path(text, this.text[text.length] ?? this.#separator)
  }

  /** Whether a name is this path, or lies under it. */
  covers(name: string): boolean {
    return name.startsWith(this.text) && '[.-'.includes(name[this.text.length] ?? '')
  }

  /** Whether a name that it covers is rather of a formset with a longer prefix, as `items-2-0-title` is to row 2 of `items`. */
  isMistakenFor(name: string): boolean {
    return FORMSET_REST.test(name.slice(this.text.length))
  }

  /** The keys that a name has after this path. Undefined if this path does not cover it. */
  keysIn(name: string): string[] | undefined {
    return this.covers(name) ? new Path(name.slice(this.text.length)).keys : undefined
  }

  /** This path and one more segment of a name that it covers: `a[0]`, for the path `a` and the name `a[0][b]`. */
  towards(name: string): Path {
    const text = this.text + (name.slice(this.text.length).match(STEP)?.[0] ?? '')
    return new Path(text, name[text.length])
  }

  /** The name of a field right under this path. */
  child(key: string): string {
    const separator = this.#separator ?? '['
    return this.text + separator + key + (separator === '[' ? ']' : '')
  }

  /** The path of another row of the same list. */
  sibling(index: string | number): Path {
    return `${index}` === this.last ? this : new Path(this.parent.child(`${index}`), this.#separator)
  }

  /** Puts a template's path under the row that it is used in, so that one template can serve many parents, or a tree. */
  under(row: Path | undefined): Path {
    const association = this.parent.last
    const isTree = row?.keys.includes(association, this.isIndexed ? 0 : 1)
    return this.rebased(row) ?? (row && isTree ? this.#withPrefix(row.child(association), -1) : this)
  }

  /** This path with the indices of a parent row: `a[0][b][1]` in the row `a[5]` is `a[5][b][1]`. Undefined if it is no child of such a row. */
  rebased(row: Path | undefined): Path | undefined {
    if (!row || (this.text !== row.text && row.covers(this.text))) return this
    const inner = this.keys
    const outer = row.keys
    const isIndex = (i: number): boolean => row.upTo(i + 1).isRecord && !row.upTo(i + 1).isSingle
    const isChild = inner.length > outer.length && outer.every((key, i) => key === inner[i] || isIndex(i))
    return isChild ? this.#withPrefix(row.text, outer.length) : undefined
  }

  /** The has_one of this name that a field belongs to, if it does. */
  single(association: string): Path | undefined {
    const at = this.keys.lastIndexOf(`${association}_attributes`)
    const next = this.upTo(at + 2)
    return at < 0 || next.isIndexed || next.isUnindexed ? undefined : this.upTo(at + 1)
  }

  /** Replaces the segments before `from` with `text`. */
  #withPrefix(text: string, from: number): Path {
    return new Path(text + this.#steps.slice(from).join(''), this.#separator)
  }

  get #steps(): string[] {
    this.#parsed ??= this.text.match(STEP) ?? []
    return this.#parsed
  }
}

/** The records that these fields are parts of, shortest first, without the `parent` row and those around it. */
export function recordsIn(names: string[], parent: Path | undefined): Path[] {
  return shortestFirst(
    names.flatMap((name) => new Path(name).records),
    parent,
  )
}

/** What these fields belong to, whether or not it reads like a record, shortest first. */
export function ownersOf(names: string[], parent: Path | undefined): Path[] {
  return shortestFirst(
    names.map((name) => new Path(name).owner),
    parent,
  )
}

/** A template may have `items[NEW][title]`, `items[NEW][price]` and `photos[NEW]`. The row's path is the one with the most fields. */
export function mainPathOf(paths: Path[], names: string[]): Path | undefined {
  if (paths.every((path) => path.text === paths[0]?.text)) return paths[0]
  const weight = (path: Path): number =>
    MARKER.test(path.text) ? -1 : names.filter((name) => name !== path.text && path.covers(name)).length
  return paths.reduce((best, path) => (weight(path) > weight(best) ? path : best))
}

/** A text that is the same for `a[0][b]`, `a[1][b]` and the template's `a[NEW][b]`. */
export function withoutIndices(name: string, placeholder: string | undefined): string {
  return `${new Path(name).keys.map((key) => (key === placeholder || NUMBER.test(key) || PLACEHOLDER.test(key) ? '' : key))}`
}

/** Splits a name at the number that stands where a row's path has its index: `photos[` and `3`, for `photos[3]`. */
export function splitLike(row: Path, name: string): [stem: string, index: string] | undefined {
  const depth = row.parent.text.match(INDICES)?.length ?? 0
  const found = [...name.matchAll(INDICES)][depth]
  return found && [name.slice(0, found.index), found[0]]
}

function shortestFirst(paths: Path[], parent: Path | undefined): Path[] {
  return paths
    .filter((path) => path.text && !(parent && path.covers(parent.text)))
    .sort((a, b) => a.text.length - b.text.length)
}
