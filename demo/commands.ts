import { ParamsError } from '../src/server/index.js'
import { copyOf, type Draft, KINDS, type Kind, liveRowsOf, MAX_STEP_DEPTH, rowsOf } from './recipe.js'

/**
 * Does to a draft what a trigger would have done in the browser, had JavaScript been on.
 * A command is an action and a place: `up /sections/1`, `add /steps`. The place may be a field prefix too.
 */
export function runCommand(recipe: Draft, command: string): void {
  const [action, prefix = ''] = command.split(' ')
  const { parent, kind, row, depth } = locate(recipe, prefix)
  const { min = 0, limit = Infinity } = KINDS[kind]
  const rows = rowsOf(parent, kind)
  const live = liveRowsOf(parent, kind)
  const hasRoom = live.length < limit && depth <= MAX_STEP_DEPTH

  if (action === 'add') {
    if (hasRoom) rows.push({})
  } else if (!row) {
    throw new ParamsError('not-found', 'command', 'names a row that the form does not have')
  } else if (action === 'remove') {
    if (live.length <= min) return
    if (row.id) row._destroy = '1'
    else rows.splice(rows.indexOf(row), 1)
  } else if (action === 'restore') {
    if (hasRoom) row._destroy = '0'
  } else if (action === 'duplicate') {
    if (hasRoom) rows.splice(rows.indexOf(row) + 1, 0, copyOf(row, kind))
  } else if (action === 'up' || action === 'down') {
    const to = rows.indexOf(live[live.indexOf(row) + (action === 'up' ? -1 : 1)] ?? row)
    rows.splice(to, 0, ...rows.splice(rows.indexOf(row), 1))
  } else {
    throw new ParamsError('unpermitted', 'command', 'names an unknown action')
  }
}

interface Location {
  parent: Draft
  kind: Kind
  row?: Draft
  depth: number
}

function locate(recipe: Draft, prefix: string): Location {
  let at: Location = { parent: recipe, kind: 'recipes', row: recipe, depth: 0 }
  for (const [, name, index] of prefix.matchAll(/[[/]([a-z]+)(?:_attributes])?(?:[[/](\d+))?/g)) {
    const kind = KINDS[at.kind].children.find((child) => child === name)
    if (!kind || !at.row) throw new ParamsError('not-found', 'command', 'names a list that the form does not have')
    at = { parent: at.row, kind, row: rowsOf(at.row, kind)[Number(index)], depth: at.depth + 1 }
  }
  if (at.kind === 'recipes') throw new ParamsError('not-found', 'command', 'names no list')
  return at
}
