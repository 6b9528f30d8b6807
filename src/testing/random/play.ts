/** Plays a scenario on the page and on the model, and throws at the first difference. It runs in any DOM. */
import type { Cocooned } from '../../index.js'
import { DIALECTS } from '../dialects.js'
import { form, type ListSpec } from '../forms.js'
import { keptTitles, summarize } from '../submission.js'
import { ModelList, type ModelRow } from './model.js'
import type { Level, Scenario, Step } from './scenario.js'

export interface Outcome {
  entries: [string, string][]
  /** The model's summaries of what is submitted, and of what the server then has. */
  expected: string[]
  saved: string[]
}

const NAMES = ['items', 'notes', 'tags']

/** The element that each id has belonged to. */
const owners = new Map<string, Element>()

/** A list of the model, and the row or form that holds it on the page. */
interface Site {
  list: ModelList
  scope: HTMLElement
}

export async function play(scenario: Scenario, widget: typeof Cocooned): Promise<Outcome> {
  document.body.innerHTML = `<main>${pageOf(scenario)}</main>`
  const model = new ModelList(
    scenario.levels.map((level) => ({ ...level, keepsNewRows: scenario.dialect === 'nestedForm' })),
    scenario.rows,
  )
  owners.clear()
  await pause()
  // The server's positions stand until the first change or submit.
  const submit = new Event('submit', { bubbles: true, cancelable: true })
  submit.preventDefault()
  theForm().dispatchEvent(submit)

  for (const [i, step] of scenario.steps.entries()) {
    if (step.forgets) forgetAll(widget)
    if (step.operation === 'reset') await reset(model)
    else if (step.operation === 'clone') await clone(model)
    else act(step, `t${i}`, model, widget)
    check(model, `After step ${i}, ${step.operation}`)
  }
  await finishAnimations()
  check(model, 'At the end')
  return { entries: entries(), expected: model.summary(), saved: model.summary('live') }
}

function pageOf({ levels, rows, dialect, isTied, isDotted }: Scenario): string {
  const dotted = (name: string): string => name.replace(/\[(?!new_)([a-z_]+)]/g, '.$1')
  const html = form({ ...specOf(levels), rows }, DIALECTS[dialect]).replace(
    / (name|data-valmsg-for)="[^"]+|value="list[^"]+/g,
    isDotted ? dotted : String,
  )
  if (!isTied) return html
  return html
    .replace('</form>', '')
    .replace(/<form.*?>/, '<form id="tied"></form>')
    .replaceAll(' name="', ' form="tied"$&')
}

function specOf([level, ...inner]: Level[], depth = 0): ListSpec {
  const { limit, min, keepRemoved, startAt, removal, indices, ...shape } = level as Level
  const child = inner[0] && specOf(inner, depth + 1)
  return {
    name: NAMES[depth],
    ...shape,
    child,
    options: { limit, min, keepRemoved, removal, indices, idField: shape.idField, reorderable: { startAt } },
  }
}

function act({ operation, pick, to }: Step, text: string, model: ModelList, widget: typeof Cocooned): void {
  const sites = sitesIn({ list: model, scope: theMain() }, true)
  if (operation === 'add' || operation === 'undo') {
    const { list, scope } = sites[pick % sites.length] as Site
    click(scope, operation)
    if (operation === 'add') list.add()
    else list.undo()
    return
  }

  const state = operation === 'restore' ? 'destroyed' : 'live'
  const rows = sites.flatMap((site) => rowsAt(site).filter(({ row }) => row.state === state))
  const chosen = rows[pick % rows.length]
  if (!chosen) return
  const { list, row, element } = chosen

  if (operation === 'type') {
    row.title = text
    titleOf(element).value = text
  } else if (operation === 'drag') {
    const key = to % 2 ? 'Home' : 'End'
    triggerIn(element, 'drag').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
    list.move(row, key === 'Home' ? 0 : Infinity)
  } else if (operation === 'move') {
    widget.getInstance(element.parentElement?.closest('[data-cocooned-uuid]') ?? undefined)?.move(element, to)
    list.move(row, to)
  } else {
    click(element, operation)
    if (operation === 'up' || operation === 'down')
      list.move(row, list.live.indexOf(row) + (operation === 'up' ? -1 : 1))
    else list[operation as 'remove' | 'restore' | 'duplicate'](row)
  }
}

/** Starting again finds the triggers afresh, and drops the memo of every list. */
function forgetAll(widget: typeof Cocooned): void {
  widget.start()
}

async function reset(model: ModelList): Promise<void> {
  // Whether a reset reaches a new row on its way out would otherwise depend on the clock.
  await finishAnimations()
  theForm().reset()
  model.reset()
  await pause()
}

async function clone(model: ModelList): Promise<void> {
  theMain().replaceWith(theMain().cloneNode(true))
  model.forget()
  owners.clear()
  await Promise.resolve()
}

function check(model: ModelList, when: string): void {
  const demand = (isTrue: boolean, problem: string): void => {
    if (!isTrue) throw new Error(`${when}: ${problem}`)
  }
  // The model numbers its live rows without gaps, so this checks the positions too.
  const [actual, expected] = [summarize(entries()).join(' '), model.summary().join(' ')]
  demand(actual === expected, `the form has ${actual}, and the model ${expected}`)

  const inView = [...document.querySelectorAll<HTMLElement>('[data-row]')]
    .filter(isInView)
    .map((it) => titleOf(it).value)
  const kept = keptTitles(entries())
  demand(`${inView}` === `${kept}`, `the rows in view are ${inView}, and the server would keep ${kept}`)
  demand([...document.querySelectorAll<HTMLElement>('h3,aside,hr,.column')].every(isWithItsRow), 'a part is astray')

  for (const element of document.querySelectorAll('[id]')) {
    demand((owners.get(element.id) ?? element) === element, `the id ${element.id} has had two elements`)
    owners.set(element.id, element)
  }
  for (const label of document.querySelectorAll('label')) {
    demand(label.htmlFor === label.nextElementSibling?.id, `the label for ${label.htmlFor} is astray`)
  }

  for (const site of sitesIn({ list: model, scope: theMain() }, false)) {
    const count = rowsAt(site).filter(({ element }) => !element.matches('[data-cocooned-removed]')).length
    demand(count <= site.list.level.limit, 'a list is over its limit')
    const indices = rowsAt(site).map(({ element }) => Number(titleOf(element).name.match(/\d+/g)?.at(-1)))
    demand(site.list.level.indices !== 'sequential' || indices.every((it, i) => it === i), `the indices are ${indices}`)
    for (const { row, element } of rowsAt(site)) {
      const isHidden =
        (element.parentElement?.matches('.column') ? element.parentElement : element).style.display === 'none'
      demand(hasItsCompanions(element), `"${row.title}" has another's index somewhere`)
      const isLeaving = element.getAnimations?.().length > 0
      demand(
        isLeaving || isHidden === (row.state !== 'live' && !site.list.level.keepRemoved),
        `"${row.title}" looks wrong`,
      )
      demand(
        titleOf(element).willValidate === !element.closest('[data-cocooned-removed]'),
        `"${row.title}" validates wrongly`,
      )
    }
  }
}

/** A row that is on its way out, or frozen, does not look as if it would be kept. */
function isInView(row: HTMLElement): boolean {
  const isFading = (it: HTMLElement): boolean => it.getAnimations?.().length > 0 || !!it.querySelector(':scope>[inert]')
  for (let it: HTMLElement | null = row; it; it = it.parentElement) {
    if (it.style.display === 'none' || (it.matches('[data-cocooned-removed]') && isFading(it))) return false
  }
  return true
}

function hasItsCompanions(row: HTMLElement): boolean {
  const [index, marker, photo, invariant] = row.querySelectorAll<HTMLInputElement>(':scope>[data-companion]')
  const { name } = titleOf(row)
  const indicesIn = (text = ''): string => `${text.match(/\d+/g)}`
  const spelled = [invariant?.value, row.querySelector<HTMLElement>(':scope>[data-valmsg-for]')?.dataset.valmsgFor]
  const indexed = [`${index?.name} ${index?.value}`, marker?.name, photo?.name]
  return !index || (spelled.every((it) => it === name) && indexed.every((it) => indicesIn(it) === indicesIn(name)))
}

function isWithItsRow(part: HTMLElement): boolean {
  if (part.matches('.column')) return part.querySelectorAll(':scope>[data-row]').length === 1
  const neighbour = (part.matches('h3') ? part.nextElementSibling : part.previousElementSibling) as HTMLElement | null
  return (
    !!neighbour?.matches(part.matches('hr') ? 'aside' : '[data-row]') && neighbour.style.display === part.style.display
  )
}

function sitesIn(site: Site, liveOnly: boolean): Site[] {
  const parents = rowsAt(site).filter(({ row }) => row.children && (!liveOnly || row.state === 'live'))
  return [
    site,
    ...parents.flatMap(({ row, element }) => sitesIn({ list: row.children as ModelList, scope: element }, liveOnly)),
  ]
}

function rowsAt({ list, scope }: Site): { list: ModelList; row: ModelRow; element: HTMLElement }[] {
  const elements = ownIn(scope, '[data-row]:not([data-cocooned-removed=new])')
  return list.present.map((row, i) => ({ list, row, element: elements[i] as HTMLElement }))
}

function ownIn(scope: HTMLElement, selector: string): HTMLElement[] {
  const owner = scope.closest('[data-row]')
  return [...scope.querySelectorAll<HTMLElement>(selector)].filter(
    (it) => it.parentElement?.closest('[data-row]') === owner,
  )
}

function click(scope: HTMLElement, verb: string): void {
  triggerIn(scope, verb).dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
}

function triggerIn(scope: HTMLElement, verb: string): HTMLElement {
  const trigger = ownIn(scope, 'a,button').find((it) => it.textContent?.toLowerCase().startsWith(`${verb} `))
  if (!trigger) throw new Error(`No trigger says "${verb}"`)
  return trigger
}

function titleOf(row: HTMLElement): HTMLInputElement {
  return row.querySelector('label + input') as HTMLInputElement
}

function theMain(): HTMLElement {
  return document.querySelector('main') as HTMLElement
}

function theForm(): HTMLFormElement {
  return document.querySelector('form') as HTMLFormElement
}

function entries(): [string, string][] {
  // Django's dialect blanks the ORDER of an untouched row in the data. The model is about the order shown.
  const withOrder = ([name, value]: [string, unknown]): unknown[] => [
    name,
    name.endsWith('-ORDER') ? document.querySelector<HTMLInputElement>(`[name="${name}"]`)?.value : value,
  ]
  const isCompanion = (name: string): boolean => /^(_|photos)|\.Index$/.test(name)
  return [...new FormData(theForm())].filter(([name]) => !isCompanion(name)).map(withOrder) as [string, string][]
}

async function finishAnimations(): Promise<void> {
  for (const animation of document.getAnimations?.() ?? []) animation.finish()
  await pause()
}

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve))
}
