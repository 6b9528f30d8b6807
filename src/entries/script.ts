import { useFeatures } from '../core/hooks/hooks.js'
import { allFeatures } from '../features/index.js'
import { boot } from './boot.js'

// A script exports nothing, so it does without `../index.js` and its named exports.
useFeatures(allFeatures)
if (!window.Cocooned) boot()
