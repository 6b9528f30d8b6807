// In a dialect's script, the build points imports of the core at this file. A page may load two such scripts, say
// Cocoon's and Django's, and both then use the core of the first.
import { Cocooned as BundledCocooned } from '../index.js'
import * as bundledToolkit from '../plugin.js'

type Core = typeof BundledCocooned & { toolkit: typeof bundledToolkit; dialects: string[] }

const loaded = window.Cocooned as Core | undefined
export const Cocooned: Core = loaded?.toolkit
  ? loaded
  : Object.assign(BundledCocooned, { toolkit: bundledToolkit, dialects: [] })
export const { toolkit } = Cocooned
