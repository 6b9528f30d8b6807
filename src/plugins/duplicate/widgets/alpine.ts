import { type Row, within } from '../../../plugin.js'
import type { CopiedWidget } from './copied-widget.js'

type State = Record<string, unknown>

interface AlpineElement extends HTMLElement {
  _x_currentIfEl?: HTMLElement
  _x_lookup?: Map<unknown, HTMLElement> | Record<string, HTMLElement>
  _x_dataStack?: State[]
}

const TEMPLATES = 'template[x-if],template[x-for]'
const VISIBLE_FIELD = 'input:not([type=hidden]),select,textarea'

/** Alpine renders the fields under `x-if` and `x-for` from its state, which need not be in any field. */
export const alpine: CopiedWidget = {
  templates: TEMPLATES,
  renderedFrom,

  stepFor(original, copy) {
    const templates = original
      .own(TEMPLATES)
      .filter((it) => renderedFrom(it).some((part) => within(part, VISIBLE_FIELD).length > 0))
    const keys = templates.flatMap(
      (it) => `${it.getAttribute('x-if') ?? it.getAttribute('x-for')}`.match(/[\w$]+/g) ?? [],
    )
    if (keys.length === 0) return
    return () => {
      if (copy.own(VISIBLE_FIELD).length >= original.own(VISIBLE_FIELD).length) return true
      copyState(original, copy, keys)
      return false
    }
  },
}

function renderedFrom({ _x_currentIfEl, _x_lookup = {} }: AlpineElement): HTMLElement[] {
  return _x_currentIfEl
    ? [_x_currentIfEl]
    : _x_lookup instanceof Map
      ? [..._x_lookup.values()]
      : Object.values(_x_lookup)
}

/**
 * Copies only the keys that `x-if` and `x-for` name, such as `tags` in `tag in tags`. Other state may belong to the
 * saved record.
 */
function copyState(original: Row, copy: Row, keys: string[]): void {
  const statesIn = (row: Row): State[] => row.own<AlpineElement>('[x-data]').map((it) => it._x_dataStack?.[0] ?? {})
  const twins = statesIn(copy)
  for (const [i, state] of statesIn(original).entries()) {
    const twin = twins[i] ?? {}
    for (const key of keys.filter((it) => Object.getOwnPropertyDescriptor(twin, it)?.writable)) {
      const json = JSON.stringify(state[key])
      if (json && json !== JSON.stringify(twin[key])) twin[key] = JSON.parse(json)
    }
  }
}
