import fc from 'fast-check'
import { DIALECTS } from '../dialects.js'
import type { RowSpec } from '../forms.js'

export const OPERATIONS = [
  'add',
  'remove',
  'undo',
  'restore',
  'up',
  'down',
  'move',
  'duplicate',
  'type',
  'reset',
  'clone',
] as const

export interface Level {
  destroy: 'hidden' | 'checkbox' | 'twin'
  position: 'hidden' | 'number'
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
}

export interface Scenario {
  dialect: keyof typeof DIALECTS
  levels: Level[]
  rows: RowSpec[]
  steps: Step[]
}

const level = fc.record<Level>({
  destroy: fc.constantFrom('hidden', 'checkbox', 'twin'),
  position: fc.constantFrom('hidden', 'number'),
  limit: fc.constantFrom(2, 3, 5),
  min: fc.constantFrom(0, 0, 1),
  startAt: fc.constantFrom(0, 1),
  keepRemoved: fc.boolean(),
})

const step = fc.record<Step>({
  operation: fc.constantFrom(...OPERATIONS, 'add', 'add', 'remove', 'undo'),
  pick: fc.nat(50),
  to: fc.nat(4),
})

function rows(depth: number): fc.Arbitrary<RowSpec[]> {
  if (depth === 0) return fc.constant([])
  const row = fc.record({ destroy: fc.constantFrom(undefined, undefined, undefined, 'true'), rows: rows(depth - 1) })
  return fc.array(row, { maxLength: 2 })
}

function numbered(specs: RowSpec[], counter = { last: 0 }): RowSpec[] {
  return specs.map((row) => {
    const id = ++counter.last
    return { ...row, id, title: `s${id}`, rows: numbered(row.rows ?? [], counter) }
  })
}

export const scenario: fc.Arbitrary<Scenario> = fc.array(level, { minLength: 1, maxLength: 3 }).chain((levels) =>
  fc.record({
    dialect: fc.constantFrom(...(Object.keys(DIALECTS) as Scenario['dialect'][])),
    levels: fc.constant(levels),
    rows: rows(levels.length).map((specs) => numbered(specs)),
    steps: fc.array(step, { maxLength: 30, size: 'max' }),
  }),
)

/** Seeded and quick, unless RANDOM_RUNS asks for more runs, which then take RANDOM_SEED or a fresh seed. */
export function runs(quick: number): { numRuns: number; seed: number } {
  const { RANDOM_RUNS, RANDOM_SEED } = process.env
  return { numRuns: Number(RANDOM_RUNS ?? quick), seed: Number(RANDOM_SEED ?? (RANDOM_RUNS ? Date.now() : 20261218)) }
}
