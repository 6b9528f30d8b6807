import { boot } from './boot.js'

if (!window.Cocooned) boot()
