import { type Html, html } from '../../src/server/index.js'

const PATHS = {
  up: 'M6 15l6-6 6 6',
  down: 'M6 9l6 6 6-6',
  remove: 'M6 6l12 12M18 6L6 18',
  duplicate: 'M9 9h11v11H9zM5 15H4V4h11v1',
  drag: 'M5 8h14M5 12h14M5 16h14',
  add: 'M12 5v14M5 12h14',
  undo: 'M8 5L4 9l4 4M4 9h10a5 5 0 010 10h-3',
}

export type Icon = keyof typeof PATHS

export function icon(name: Icon): Html {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`
}
