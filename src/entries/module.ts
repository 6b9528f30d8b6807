export * from '../index.js'
export { default } from '../index.js'
// `cocooned-ts/plugin` and the plugins' modules import the toolkit from this bundle, so that a page has one copy of the
// core.
export * as toolkit from '../plugin.js'
