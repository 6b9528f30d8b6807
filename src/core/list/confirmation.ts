import { report } from '../dom/mistake.js'
import { dataOf, matches } from '../dom/nodes.js'
import type { List } from './list.js'

interface Libraries {
  _rails_loaded?: boolean
  jQuery?: { rails?: object }
}

/** What Rails' UJS asks about by itself, before a click gets here. */
const ASKED_BY_UJS = 'a[data-confirm],button[data-confirm]:not(form *,[form])'

/** For each trigger whose question is open, the answer that it is waiting for. */
const pendingAnswers = new WeakMap<Element, unknown>()
const justAsked = new WeakSet<Element>()

/** In a form, UJS asks `data-confirm` only for a submit button. We have made that a plain button, so we ask in its place. */
export function questionOf(trigger: HTMLElement): string | undefined {
  const { cocoonedConfirm, turboConfirm, cocoonedWasSubmit, confirm } = dataOf(trigger)
  return cocoonedConfirm || turboConfirm || (cocoonedWasSubmit && hasUjs() ? confirm : undefined)
}

/** Runs `act` now if the trigger has no question or the answer is at hand, and otherwise when the answer is yes. */
export function whenConfirmed(trigger: HTMLElement, list: List | undefined, act: () => void): void {
  const question = questionOf(trigger)
  const wasAsked = hasUjs() && matches(trigger, ASKED_BY_UJS)
  // An action that will be refused, as a removal at `min` is, needs no question.
  const isAsking = question && list && !wasAsked && !matches(trigger, '[aria-disabled=true]')
  if (pendingAnswers.has(trigger) && justAsked.has(trigger)) return

  const answer = isAsking ? list.options.confirm(question, trigger) : true
  if (typeof answer !== 'object') {
    if (answer) act()
    return
  }
  // A dialog that is closed with Escape may never settle its promise. So the next click asks again, and only the latest answer counts.
  pendingAnswers.set(trigger, answer)
  if (matches(trigger, ':focus')) ignoreDoubleClick(trigger)
  Promise.resolve(answer)
    .then((isYes) => pendingAnswers.get(trigger) === answer && pendingAnswers.delete(trigger) && isYes && act())
    .catch(report)
}

/** A double click must not open two dialogs. Clicks are ignored until the first dialog takes the focus, for a second at most. */
function ignoreDoubleClick(trigger: HTMLElement): void {
  const end = (): unknown => justAsked.delete(trigger)
  justAsked.add(trigger)
  trigger.addEventListener('blur', end, { once: true })
  setTimeout(end, 1000)
}

function hasUjs(): boolean {
  const { _rails_loaded, jQuery } = window as Libraries
  return !!(_rails_loaded || jQuery?.rails)
}
