import { report } from '../dom/mistake.js'
import { dataOf, matches } from '../dom/nodes.js'
import type { List } from './list.js'

interface Libraries {
  _rails_loaded?: boolean
  jQuery?: { rails?: object }
}

/** What Rails' UJS asks about by itself, before a click gets here. */
const ASKED_BY_UJS = 'a[data-confirm],button[data-confirm]:not(form *,[form])'

/** The latest question of each trigger that is waiting for an answer. */
const waiting = new WeakMap<Element, { isFresh: boolean }>()

export function questionOf(trigger: HTMLElement): string | undefined {
  const { cocoonedConfirm, turboConfirm, cocoonedWasSubmit, confirm } = dataOf(trigger)
  return cocoonedConfirm || turboConfirm || (cocoonedWasSubmit && hasUjs() ? confirm : undefined)
}

/** Runs `act` now if the trigger has no question or the answer is at hand, and otherwise when the answer is yes. */
export function whenConfirmed(trigger: HTMLElement, list: List | undefined, act: () => void): void {
  const question = questionOf(trigger)
  const wasAsked = hasUjs() && matches(trigger, ASKED_BY_UJS)
  // An action that will be refused needs no question.
  const isAsking = question && list && !wasAsked && !matches(trigger, '[aria-disabled=true]')
  if (waiting.get(trigger)?.isFresh) return

  const answer = isAsking ? list.options.confirm(question, trigger) : true
  if (typeof answer !== 'object') {
    if (answer) act()
    return
  }
  const asked = awaitAnswer(trigger)
  Promise.resolve(answer)
    .then((isYes) => waiting.get(trigger) === asked && waiting.delete(trigger) && isYes && act())
    .catch(report)
}

/**
 * A dismissed dialog may never answer, so the next click asks again, and only the latest question counts.
 * A double click asks once, even of a dialog that is too slow to take the focus.
 */
function awaitAnswer(trigger: HTMLElement): { isFresh: boolean } {
  const asked = { isFresh: matches(trigger, ':focus') }
  const age = (): void => {
    asked.isFresh = false
  }
  trigger.addEventListener('blur', age, { once: true })
  setTimeout(age, 1000)
  waiting.set(trigger, asked)
  return asked
}

function hasUjs(): boolean {
  const { _rails_loaded, jQuery } = window as Libraries
  return !!(_rails_loaded || jQuery?.rails)
}
