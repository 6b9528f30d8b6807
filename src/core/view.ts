import { exits } from './animation.js'
import { actionOf, own, REMOVED, TRIGGER } from './markup.js'
import type { Settings } from './options.js'
import { conceal, isRemoved, mute, reveal } from './removal.js'
import type { Row } from './row.js'

/** One bit for each action that a row may be unable to take. */
const BIT: Record<string, number> & Record<'remove' | 'up' | 'down' | 'duplicate' | 'restore', number> = {
  remove: 1,
  up: 2,
  down: 4,
  duplicate: 8,
  restore: 16,
  drag: 32,
}

/** Makes every row look as its fields say, and returns the live ones. */
export function showRows(rows: Row[], options: Settings): Row[] {
  const live = rows.filter((row) => !isRemoved(row, options.destroyField))
  const isFull = live.length >= options.limit
  const blockedIfLive = BIT.restore | (live.length <= options.min ? BIT.remove : 0) | (isFull ? BIT.duplicate : 0)
  const blockedIfRemoved = isFull ? ~0 : ~BIT.restore

  let seen = 0
  for (const row of rows) {
    const isLive = row === live[seen]
    const blocked = isLive
      ? blockedIfLive | (seen === 0 ? BIT.up : 0) | (++seen === live.length ? BIT.down : 0)
      : blockedIfRemoved
    // Most rows look the same after a click, and are left alone.
    if (row.shown !== blocked) showRow(row, isLive, blocked, options)
    row.shown = blocked
  }
  return live
}

function showRow(row: Row, isLive: boolean, blocked: number, options: Settings): void {
  const { item, parts, prefix } = row
  for (const trigger of own(item, TRIGGER)) {
    const bit = BIT[actionOf(trigger)]
    if (bit) showTrigger(trigger, (blocked & bit) > 0)
  }
  // Unindexed names rely on their order. Inside its row, an id follows it whichever library moves it.
  if (prefix.endsWith('[]')) item.append(...parts.filter((part) => part.matches('input')))

  if (!isLive) {
    mute(row)
    if (!exits.has(item)) conceal(row, options)
  } else if (item.matches(REMOVED)) {
    reveal(row)
  }
}

export function showTrigger(trigger: HTMLElement, isBlocked: boolean): void {
  // Enter in a text field clicks the form's first submit button.
  if ((trigger as HTMLButtonElement).type === 'submit') trigger.setAttribute('type', 'button')
  if (!isBlocked) trigger.removeAttribute('aria-disabled')
  else if (trigger.getAttribute('aria-disabled') !== 'true') trigger.setAttribute('aria-disabled', 'true')
}
