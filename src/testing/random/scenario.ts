import fc from 'fast-check'
import { DIALECTS } from '../dialects.js'
import type { ListSpec, RowSpec } from '../forms.js'

export const OPERATIONS = [
  'add',
  'remove',
  'undo',
  'restore',
  'up',
  'down',
  'move',
  'drag',
  'duplicate',
  'type',
  'reset',
  'clone',
] as const

export interface Level
  extends Pick<ListSpec, 'destroy' | 'position' | 'title' | 'key' | 'isWrapped' | 'hasParts' | 'idField'> {
  removal?: 'flag' | 'omit'
  indices?: 'timestamp' | 'sequential'
  /** Whether rows begin with fields that have the index beside their path, as ASP.NET's and Spring's do. */
  hasCompanions?: boolean
  /** Whether a removed new row stays on the page, where a reset reaches it. */
  keepsNewRows?: boolean
  limit: number
  min: number
  startAt: number
  keepRemoved: boolean
}

/** `pick` chooses among the lists or rows that exist at that moment, and `to` is a move's index. */
export interface Step {
  operation: (typeof OPERATIONS)[number]
  pick: number
  to: number
  /** Whether the widget first forgets what it has read. That changes no result. */
  forgets?: boolean
}

export interface Scenario {
  dialect: keyof typeof DIALECTS
  /** Whether the lists stand outside the form, tied to it by `form=`. */
  isTied?: boolean
  /** Whether names are spelled `items[0].title`. */
  isDotted?: boolean
  levels: Level[]
  rows: RowSpec[]
  steps: Step[]
}

const plainLevel = {
  destroy: fc.constantFrom('hidden', 'checkbox', 'twin'),
  position: fc.constantFrom('hidden', 'number'),
  limit: fc.constantFrom(2, 3, 5),
  min: fc.constantFrom(0, 0, 1),
  startAt: fc.constantFrom(0, 1),
  keepRemoved: fc.boolean(),
} as const

const shapedLevel = {
  ...plainLevel,
  destroy: fc.constantFrom('hidden', 'checkbox', 'twin', 'none', 'none'),
  position: fc.constantFrom('hidden', 'number', 'none'),
  title: fc.constantFrom('plain', 'deep', 'list'),
  key: fc.constantFrom('after', 'before', 'inside', 'wrapped', 'composite', 'visible'),
  isWrapped: fc.boolean(),
  hasParts: fc.boolean(),
  hasCompanions: fc.boolean(),
  removal: fc.constantFrom('flag', 'omit'),
  indices: fc.constantFrom('timestamp', 'sequential'),
  idField: fc.constantFrom('id', 'code'),
} as const

const step = fc.record<Step>({
  operation: fc.constantFrom(...OPERATIONS, 'add', 'add', 'remove', 'undo'),
  pick: fc.nat(50),
  to: fc.nat(4),
  forgets: fc.constantFrom(false, false, true),
})

function rows([level, ...inner]: Level[]): fc.Arbitrary<RowSpec[]> {
  if (!level) return fc.constant([])
  const destroy = fc.constantFrom(undefined, undefined, undefined, level.destroy === 'none' ? undefined : 'true')
  return fc.array(fc.record({ destroy, rows: rows(inner) }), { maxLength: 2 })
}

function numbered(specs: RowSpec[], counter = { last: 0 }): RowSpec[] {
  return specs.map((row) => {
    const id = ++counter.last
    return { ...row, id, title: `s${id}`, rows: numbered(row.rows ?? [], counter) }
  })
}

function scenarios(level: fc.Arbitrary<Level>, dialects: string[], isVaried = false): fc.Arbitrary<Scenario> {
  return fc.array(level, { minLength: 1, maxLength: 3 }).chain((levels) =>
    fc.record({
      dialect: fc.constantFrom(...(dialects as Scenario['dialect'][])),
      isTied: fc.constantFrom(false, isVaried),
      isDotted: fc.constantFrom(false, isVaried),
      levels: fc.constant(levels),
      rows: rows(levels).map((specs) => numbered(specs)),
      steps: fc.array(step, { maxLength: 30, size: 'max' }),
    }),
  )
}

/** Ordinary rows, in every dialect. */
export const scenario = scenarios(fc.record(plainLevel), Object.keys(DIALECTS))

/** Rows of every shape, in our own markup, under every convention. */
export const shapedScenario = scenarios(
  fc.record<Level>(shapedLevel).map((level) => (level.removal === 'omit' ? { ...level, destroy: 'none' } : level)),
  ['native'],
  true,
)

/** Seeded and quick, unless RANDOM_RUNS asks for more runs, which then take RANDOM_SEED or a fresh seed. */
export function runs(quick: number): { numRuns: number; seed: number } {
  const { RANDOM_RUNS, RANDOM_SEED } = process.env
  return { numRuns: Number(RANDOM_RUNS ?? quick), seed: Number(RANDOM_SEED ?? (RANDOM_RUNS ? Date.now() : 20261218)) }
}
