// What a dialect's script takes for `cocooned-ts`. Several such scripts may share a page, so all use the first one's core.
import { Cocooned as Own } from '../index.js'
import * as ownToolkit from '../plugin.js'

type Core = typeof Own & { toolkit: typeof ownToolkit; dialects: string[] }

const present = window.Cocooned as Core | undefined
export const Cocooned: Core = present?.toolkit ? present : Object.assign(Own, { toolkit: ownToolkit, dialects: [] })
export const { toolkit } = Cocooned
