export { Cocooned, Cocooned as default } from '../core/cocooned.js'

// The plugins' modules import these from the core's file, so that all share one state. They are not public.
export { nextIndex } from '../core/indices.js'
export { parentFor, placeOf, templateOf } from '../core/insertion.js'
export { listOf } from '../core/lists.js'
export * from '../core/markup.js'
export { mistake } from '../core/mistake.js'
export { nameOf } from '../core/names.js'
export { rename } from '../core/rename.js'
export { forgetRow, readRow, rowOf, rowsIn } from '../core/row.js'
export { triggersOf } from '../core/triggers.js'
export { flush } from '../core/watcher.js'
