/// <reference types="vite/client" />
import { Cocooned, type Plugin } from '../index.js'
import { drag } from '../plugins/drag/index.js'
import { duplicate } from '../plugins/duplicate/index.js'
import { paste } from '../plugins/paste/index.js'

const dialects = import.meta.glob<Plugin>('../dialects/*/index.ts', { eager: true, import: 'default' })

// Together, as in the full script, so that every test also shows that they leave each other alone.
for (const plugin of [...Object.values(dialects), drag, duplicate, paste]) Cocooned.use(plugin)
