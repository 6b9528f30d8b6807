import {
  attributes,
  createHelpers,
  type FieldScope,
  type Html,
  html,
  isDestroyed,
  type TriggerOptions,
} from '../../src/server/index.js'
import type { Conflicts } from '../conflicts.js'
import type { Draft, Field } from '../recipe.js'
import { type Errors, REQUIRED } from '../validation.js'
import { fieldNotes } from './conflicts.js'

// A long recipe repeats this markup for every row, so icons are in the stylesheet, and a row's fields need no ids.

export const helpers = createHelpers()

/** A row, and what its fields need to know. */
export interface RowView {
  scope: FieldScope
  row: Draft
  errors?: Errors
  conflicts?: Conflicts
  position?: number
  /** Whether the row, or one around it, is marked for destruction. */
  isGone?: boolean
}

export function input({ scope, row, errors, conflicts, isGone }: RowView, field: Field, label: string): Html {
  const error = errors?.get(row)?.[field]
  const errorId = scope.id(`${field}_error`)
  const isInRow = !!scope.association
  const namesRow = isInRow && REQUIRED.includes(field)
  const conflictNotes = fieldNotes(conflicts?.get(row) ?? {}, row, field, namesRow)
  const conflictId = conflictNotes.length > 0 && scope.id(`${field}_conflict`)
  const shared = {
    ...(isInRow ? { name: scope.name(field), 'aria-label': label, placeholder: label } : scope.field(field)),
    // A save gives the rows other indices, so after Back the browser would refill one with another's text.
    autocomplete: isInRow && 'off',
    'data-cocooned-label': namesRow,
    dir: 'auto',
    required: REQUIRED.includes(field) && !isGone,
    'aria-invalid': error && 'true',
    'aria-describedby': [error && errorId, conflictId].filter(Boolean).join(' ') || undefined,
  }
  // The parser drops a textarea's first line break, so it gets one to drop.
  const control =
    field === 'notes'
      ? html`<textarea ${attributes(shared)} rows="2">\n${row[field]}</textarea>`
      : html`<input ${attributes({ ...shared, value: row[field] })}>`
  const caption = !isInRow && html`<label for="${scope.id(field)}">${label}</label>`
  const notes = [
    error && html`<p class="error" id="${errorId}">${error}</p>`,
    conflictId && html`<div id="${conflictId}">${conflictNotes}</div>`,
  ]

  return html`<div class="${field}">${caption}${control}${notes}</div>`
}

export function hidden(name: string, value: string | number | undefined): Html | false {
  // Firefox would otherwise refill it on a reload.
  return value !== undefined && html`<input ${attributes({ type: 'hidden', name, value, autocomplete: 'off' })}>`
}

/** With JavaScript off, the trigger submits a command for the server to carry out. */
export function command(action: string, name: string, label: string, title?: string): TriggerOptions {
  const place = name.replace(/^recipe|_attributes|]/g, '').replaceAll('[', '/')
  return { as: 'submit', label, attributes: { name: 'command', value: `${action} ${place}`, 'aria-label': title } }
}

export function handle(noun: string): Html {
  return helpers.trigger('drag', undefined, {
    label: '',
    attributes: { 'aria-label': `Drag ${noun}`, title: 'Drag, or use the arrow keys' },
  })
}

export function toolbar({ scope, row, position }: RowView, noun: string): Html {
  const button = (action: 'up' | 'down' | 'duplicate' | 'restore', title: string, label = ''): Html =>
    helpers.trigger(action, undefined, command(action, scope.prefix, label, title))
  const destroyed = isDestroyed(row)
  const remove = command('remove', scope.prefix, '', `Remove ${noun}`)
  const question = noun === 'section' && 'Remove this section and its ingredients?'
  // With JavaScript on, only a removed ingredient stays in view.
  const canRestore = row.id && (destroyed || noun === 'ingredient')

  return html`<div class="tools">${[
    hidden(scope.name('position'), position ?? ''),
    button('up', `Move ${noun} up`),
    button('down', `Move ${noun} down`),
    button('duplicate', `Duplicate ${noun}`),
    helpers.remove(scope, {
      ...remove,
      destroyed,
      attributes: { ...remove.attributes, 'data-cocooned-confirm': question },
    }),
    canRestore && button('restore', `Restore ${noun}`, 'Restore'),
  ]}</div>`
}
