import type { Feature } from '../core/hooks/hooks.js'
import { doubleClicks } from './double-clicks/index.js'
import { morphs } from './morphs/index.js'
import { slips } from './slips/index.js'
import { values } from './values/index.js'

/** What every page gets besides the kernel. */
export const allFeatures: Feature[] = [doubleClicks, values, morphs, slips]
