import { containerFor, itemAt } from '../dom/markup.js'
import { mistake } from '../dom/mistake.js'
import { dataOf, holds } from '../dom/nodes.js'
import type { Cause } from '../feedback/events.js'
import { hooks } from '../hooks/hooks.js'
import type { Widget } from '../hooks/widget.js'
import { type Dialect, dialects } from '../templates/insertion.js'
import { type Convention, rails } from './convention.js'
import { listOf } from './instances.js'
import type { List } from './list.js'
import { declaredOptions, mergeOptions, type Options, readOptions, type Settings } from './options.js'
import { site, translationsFor } from './site.js'
import { omission, sequence } from './variations.js'

/** Every hook is optional. */
export interface Plugin extends Dialect {
  /** Runs once, in `Cocooned.use`. */
  install?(): void
  /** Defaults for a container's options. They win over the site's, which `Cocooned.configure` has set. */
  options?(container: HTMLElement, site?: Readonly<Options>): Options | undefined
  /** Overrides for a list's convention. `base` is the one so far, and its methods use `this`. */
  convention?(container: HTMLElement, base: Convention, options: Settings): Partial<Convention> | undefined
  /** How many milliseconds a removed item stays, for a page that animates it by itself. With 0 it stays for one task. */
  linger?(item: HTMLElement): number | undefined
  /** Handlers for more values of `data-cocooned-trigger`. */
  actions?: Record<string, (list: List, item: HTMLElement, cause: Cause) => void>
  /** Runs when a list starts and after each change to it, before positions are numbered. */
  refresh?(list: List): void
  /** Teaches the list more kinds of widget. */
  widgets?: readonly Widget[]
  /** Capturing listeners for the document. */
  listeners?: Record<string, (event: never) => void>
}

/** The same array as `dialects`, which the templates read with fewer hooks in its type. */
export const plugins: Plugin[] = dialects

/** A container's options from all their sources, of which the later ones win. Throws for a wrong one. */
export function settingsOf(container: HTMLElement, given: Options): Settings {
  const { defaults } = site()
  const options = mergeOptions(
    ...translationsFor(container),
    defaults,
    inheritedBy(container),
    ...plugins.map((plugin) => plugin.options?.(container, defaults)),
    declaredOptions(container),
    given,
  )
  return readOptions(options, (problem) => mistake(container, problem))
}

export function addDefaults(options: Options): void {
  const refuse = (problem: string): Error => new Error(`Cocooned: configure() ${problem}.`)
  if (typeof options !== 'object') throw refuse(`got a ${typeof options}. Give it an object of options`)
  const defaults = mergeOptions(site().defaults, options)
  readOptions(defaults, refuse)
  site().defaults = defaults
}

export function addPlugin(plugin: Plugin): void {
  if (plugin.options != null && typeof plugin.options !== 'function') {
    throw new Error(
      "Cocooned: use() got options that are no function. For every list's defaults, call Cocooned.configure({ … }).",
    )
  }
  plugins.push(plugin)
  // A plugin that is older than this hook may keep its own data under `widgets`.
  if (Array.isArray(plugin.widgets)) hooks.addWidgets?.(plugin.widgets.filter(Boolean))
  plugin.install?.()
}

/** A nested list without a container of its own has nowhere to state options, so it takes some from the list around it. */
function inheritedBy(container: HTMLElement): Options | undefined {
  const kind = dataOf(container).cocoonedContainer
  const outer = kind === 'nested' || kind === 'implied' ? listOf(containerFor(itemAt(container)))?.options : undefined
  if (!outer) return

  const { removal, indices, emitInput, reorderable, animate, duration, animator } = outer
  // The outer list may have `positionField: 'rank'`. A nested one whose fields are named `[position]` keeps the default.
  const nameFor = (name: string, usual: string): string | undefined =>
    name === usual || holds(container, `[name$="[${usual}]"]`) ? undefined : name
  return {
    removal,
    indices,
    emitInput,
    idField: nameFor(outer.idField, 'id'),
    destroyField: nameFor(outer.destroyField, '_destroy'),
    positionField: nameFor(outer.positionField, 'position'),
    ...(kind === 'nested' && { reorderable, animate, duration, animator }),
  }
}

export function conventionOf(container: HTMLElement, options: Settings): Convention {
  let convention = {
    ...rails(options),
    ...(options.removal === 'omit' && omission(options)),
    ...(options.indices === 'sequential' && sequence(container)),
  }
  for (const plugin of plugins) {
    // A plugin that is older than this hook may keep its own data under `convention`.
    if (typeof plugin.convention === 'function')
      convention = { ...convention, ...plugin.convention(container, convention, options) }
  }
  return convention
}
