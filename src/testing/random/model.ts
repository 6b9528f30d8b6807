/** What a form should hold, worked out on plain objects. It knows nothing of the DOM or the widget. */
import type { RowSpec } from '../forms.js'
import type { Level } from './scenario.js'

export interface ModelRow {
  id?: number
  title: string
  /** `dropped` is a removed row that is new, or whose list omits. It is not in the form, but keeps its place for an undo. */
  state: 'live' | 'destroyed' | 'dropped'
  /** What a form reset goes back to. */
  initial: { title: string; state: 'live' | 'destroyed' }
  children?: ModelList
}

export class ModelList {
  readonly levels: Level[]
  readonly level: Level
  rows: ModelRow[]
  history: ModelRow[] = []

  constructor(levels: Level[], specs: RowSpec[] = []) {
    this.levels = levels
    this.level = levels[0] as Level
    this.rows = specs.map((spec) => this.#rowFrom(spec))
  }

  get live(): ModelRow[] {
    return this.rows.filter((row) => row.state === 'live')
  }

  get present(): ModelRow[] {
    return this.rows.filter((row) => row.state !== 'dropped')
  }

  get hasRoom(): boolean {
    return this.live.length < this.level.limit
  }

  add(): void {
    if (this.hasRoom) this.rows.push(this.#rowFrom({}))
  }

  remove(row: ModelRow): void {
    if (this.live.length <= this.level.min) return
    row.state = row.id && this.level.removal !== 'omit' ? 'destroyed' : 'dropped'
    this.history.push(row)
  }

  /** A row that came removed is older than any removal. */
  undo(): void {
    this.restore(this.history.at(-1) ?? this.rows.findLast((row) => row.state !== 'live' && this.isOnPage(row)))
  }

  isOnPage(row: ModelRow): boolean {
    return row.state !== 'dropped' || !!(row.id ? this.level.keepRemoved : this.level.keepsNewRows)
  }

  restore(row: ModelRow | undefined): void {
    if (!row || !this.hasRoom) return
    row.state = 'live'
    this.history = this.history.filter((it) => it !== row)
  }

  move(row: ModelRow, index: number): void {
    const pivot = this.live[Math.max(0, Math.min(index, this.live.length - 1))] as ModelRow
    const to = this.rows.indexOf(pivot)
    this.rows.splice(to, 0, ...this.rows.splice(this.rows.indexOf(row), 1))
  }

  duplicate(row: ModelRow): void {
    if (this.hasRoom) this.rows.splice(this.rows.indexOf(row) + 1, 0, copyOf(row))
  }

  /** A reset refills text fields and check boxes, as far as the limit and min allow. It leaves hidden fields alone. */
  reset(): void {
    const hasBox = this.level.destroy === 'checkbox' || this.level.destroy === 'twin'
    const changing = this.present.filter((row) => hasBox && row.state !== row.initial.state)
    const returning = changing.filter((row) => row.state === 'destroyed')
    const leaving = changing.filter((row) => row.state === 'live')
    const count = (): number => this.live.length + returning.length - leaving.length
    while (returning[0] && count() > this.level.limit) returning.pop()
    while (leaving[0] && count() < this.level.min) leaving.shift()

    for (const row of [...returning, ...leaving]) row.state = row.initial.state
    for (const row of this.rows.filter((it) => this.isOnPage(it))) {
      row.title = row.initial.title
      row.children?.reset()
    }
    this.history = this.history.filter((row) => row.state !== 'live')
  }

  /** A cloned page has no memory of removals. */
  forget(): void {
    this.history = []
    this.rows = this.rows.filter((row) => this.isOnPage(row))
    for (const row of this.rows) row.children?.forget()
  }

  /** In the notation of `summarize`. The form submits the present rows, and the server keeps the live ones. */
  summary(rows: 'present' | 'live' = 'present'): string[] {
    return this[rows].map((row) => {
      const children = row.children?.summary(rows) ?? []
      const position = this.level.position === 'none' ? '' : this.level.startAt + this.live.indexOf(row)
      const state = row.state === 'live' ? `@${position}` : '!'
      return `${row.title}${row.id ? `#${row.id}` : ''}${state}${children[0] ? `[${children.join(' ')}]` : ''}`
    })
  }

  #rowFrom({ id, title = '', destroy, rows }: RowSpec): ModelRow {
    const initial = { title, state: destroy ? 'destroyed' : 'live' } as const
    const children = this.levels[1] && new ModelList(this.levels.slice(1), rows)
    return { id, ...initial, initial, children }
  }
}

function copyOf(row: ModelRow): ModelRow {
  const children =
    row.children && Object.assign(new ModelList(row.children.levels), { rows: row.children.live.map(copyOf) })
  return { ...row, id: undefined, initial: { ...row.initial, state: 'live' }, children }
}
