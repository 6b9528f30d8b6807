import { type Html, html } from '../../src/server/index.js'
import { type Conflict, differs } from '../conflicts.js'
import type { Draft, Field } from '../recipe.js'

const STATUSES = {
  added: 'Added elsewhere.',
  removed: 'Removed elsewhere. Saving brings it back.',
  kept: 'You removed this, but it holds text that your form did not have. Check it before you remove it again.',
}

/** What is said under a field. The field that names its row also says what became of the row. */
export function fieldNotes({ rival, status }: Conflict, row: Draft, field: Field, namesRow: boolean): Html[] {
  const notes = [
    namesRow && status && html`<p class="rival">${STATUSES[status]}</p>`,
    rival && differs(row[field], rival[field]) && html`<p class="rival">Stored now: ${quote(rival[field])}</p>`,
  ]
  return notes.flatMap((note) => note || [])
}

/** What is said above a list whose stored rows are in another order. */
export function orderNote(stored: Draft[]): Html {
  const names = stored.map(({ name, text }, i) => html`${i > 0 && ', '}${quote(name ?? text)}`)
  return html`<p class="rival">Saving changes the order. Stored now in this order: ${names}</p>`
}

function quote(text: string | undefined): Html {
  return html`<q dir="auto">${text}</q>`
}
