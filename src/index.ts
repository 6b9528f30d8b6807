import { useFeatures } from './core/hooks/hooks.js'
import { Cocooned } from './core/page/cocooned.js'
import { allFeatures } from './features/index.js'

export type { Replacement } from './core/dom/replacements.js'
export type { Animator } from './core/feedback/animation.js'
export type { Cause } from './core/feedback/events.js'
export type { Messages, Words } from './core/feedback/messages.js'
export type { Widget } from './core/hooks/widget.js'
export type { ChangeDetail, CocoonedEventMap, ItemDetail, ReindexDetail } from './core/list/details.js'
export type { Addition, List, Values } from './core/list/list.js'
export type { Options, Settings } from './core/list/options.js'
export type { Plugin } from './core/list/plugins.js'
export type { Insertion } from './core/templates/insertion.js'

useFeatures(allFeatures)

export { Cocooned, Cocooned as default }
/** With these, what `require('cocooned-ts')` returns serves as the class does. */
export const { start, stop, create, getInstance, use, configure, registerReplacement } = Cocooned
