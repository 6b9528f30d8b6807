export * from '../index.js'
export { default } from '../index.js'
// `cocooned-ts/plugin` and the plugins' modules take it from this file, so that all share one state.
export * as toolkit from '../plugin.js'
