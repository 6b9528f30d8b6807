import { type Row, safe, unwatched } from '../../../plugin.js'
import type { LaterEdits } from '../later-edits.js'
import { giveWayToPopups, keepUncovered, stick } from './uncovering.js'
import { isInSight } from './visibility.js'

/** A notice is a paste's report, or the alert that refuses it. This is what it belongs to. */
interface Owner {
  /** The field that was pasted into, which gets the focus back. */
  field: HTMLElement
  container: HTMLElement
  /** Takes the last step back. Only a report has it. */
  undo?(event: Event): void
  edits?: LaterEdits
}

const REPORT = '[data-cocooned-paste-report]'

/** There is one notice at a time. */
let shown: WeakRef<HTMLElement> | undefined
const owners = new WeakMap<Element, Owner>()

export function buttonOf(words: string, press: (event: Event) => void): HTMLElement {
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: words })
  button.addEventListener('click', press)
  return button
}

/** Says why nothing was pasted, below the row. */
export function showAlert({ item, parts }: Row, owner: Owner, message: string, controls: HTMLElement[] = []): void {
  const alert = noticeOf(message, controls)
  alert.dataset.cocoonedPasteError = ''
  alert.setAttribute('role', 'alert')

  const line = item instanceof HTMLTableRowElement ? tableRowAround(alert, item) : undefined
  if (line) parts.at(-1)?.after(line)
  else safe(item).append(alert)
  remember(line ?? alert, owner)
  alert.scrollIntoView?.({ block: 'nearest' })
}

/** Says what was pasted. It stands after the rows, where no script takes it for one, and stays in view with them. */
export function showReport(owner: Owner, message: string, controls: HTMLElement[]): void {
  const { container } = owner
  const report = noticeOf(message, controls)
  report.dataset.cocoonedPasteReport = ''
  const outer = safe(container).matches('table,tbody,ul,ol') && container.closest('table,ul,ol')
  // The list's observer need not rescan the rows for this.
  unwatched(() => (outer ? outer.after(report) : safe(container).append(report)))
  stick(report)
  remember(report, owner)
  uncoverFocus()
}

function noticeOf(message: string, controls: HTMLElement[]): HTMLElement {
  remove()
  const notice = document.createElement('div')
  // In a flex or grid row, it takes a line of its own.
  notice.style.cssText = 'flex-basis:100%;grid-column:1/-1'
  notice.append(message, ...controls.flatMap((it) => [' ', it]))
  // A choice in it is no edit of the form.
  for (const type of ['input', 'change']) notice.addEventListener(type, (event) => event.stopPropagation())
  return notice
}

function tableRowAround(notice: HTMLElement, { cells }: HTMLTableRowElement): HTMLElement {
  const line = document.createElement('tr')
  const cell = line.insertCell()
  cell.colSpan = [...cells].reduce((sum, { colSpan }) => sum + colSpan, 0)
  cell.append(notice)
  return line
}

function remember(notice: HTMLElement, owner: Owner): void {
  shown = new WeakRef(notice)
  owners.set(notice, owner)
}

function current(): { notice?: HTMLElement } & Partial<Owner> {
  const notice = shown?.deref()
  return notice?.isConnected ? { notice, ...owners.get(notice) } : {}
}

export function isInNotice(target: EventTarget | null): boolean {
  return target instanceof Node && !!current().notice?.contains(target)
}

/** The way to take the last paste or correction back, until the next edit. */
export function offeredUndo(): Owner['undo'] {
  return current().undo
}

export function watchedEdits(): LaterEdits | undefined {
  return current().edits
}

/**
 * The undo for Ctrl+Z. There is none for a list that is out of sight, as in a closed dialog, or after an edit: the
 * browser then has the key.
 */
export function undoByKey(): Owner['undo'] {
  const { notice, undo, container, edits } = current()
  if (!undo || !container || !(notice?.matches(':focus-within') || isInSight(container))) return
  if (!edits?.haveHappened()) return undo
  clearNotice()
}

export function uncoverFocus(): void {
  const { notice } = current()
  if (notice?.matches(REPORT)) keepUncovered(notice)
}

/** Runs for what may open or close a widget's list. */
export function uncoverPopups({ target }: Event): void {
  const { notice } = current()
  if (notice?.matches(REPORT) && !isInNotice(target)) giveWayToPopups(notice)
}

/** A click elsewhere dismisses an alert. A report stays until the next edit. */
export function dismissAlert({ target }: Event): void {
  if (!offeredUndo() && !isInNotice(target)) clearNotice()
}

/** Escape, pressed in a notice or in its list, closes that before any dialog around them. */
export function closeOnEscape(event: KeyboardEvent): void {
  const { notice, container } = current()
  const isNear = isInNotice(event.target) || safe(container)?.contains(event.target as Node)
  if (event.key !== 'Escape' || event.isComposing || !isNear || !notice?.hasChildNodes()) return
  event.preventDefault()
  event.stopPropagation()
  closeNotice()
}

/** A closed report leaves an empty `<template>` that holds its undo, so Ctrl+Z still works until the next edit. */
export function closeNotice(): void {
  const { notice, ...owner } = current()
  if (owner.undo) {
    const rest = document.createElement('template')
    unwatched(() => notice?.after(rest))
    clearNotice()
    remember(rest, owner as Owner)
  } else {
    clearNotice()
  }
}

export function clearNotice(): void {
  const { notice, field } = current()
  const hasFocus = notice?.contains((notice.getRootNode() as Document).activeElement)
  remove()
  if (hasFocus) field?.focus()
}

function remove(): void {
  shown?.deref()?.remove()
}
