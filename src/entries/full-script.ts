/// <reference types="vite/client" />
import { containerless } from '../dialects/shared/containerless.js'
import { pageJQuery } from '../dialects/shared/jquery-events.js'
import { Cocooned, type Plugin } from '../index.js'
import { registerJQuery } from '../integrations/jquery-method.js'
import { drag } from '../plugins/drag/index.js'
import { duplicate, duplicateItem } from '../plugins/duplicate/index.js'
import { paste, readTable } from '../plugins/paste/index.js'
import { addOns } from './add-ons.js'
import { boot } from './boot.js'

const dialects = import.meta.glob<Plugin>('../dialects/*/index.ts', { eager: true, import: 'default' })

// Only the full script has `duplicateItem`. It replaces a smaller script that was loaded first, and does nothing if
// loaded twice.
if (!window.Cocooned || !('duplicateItem' in window.Cocooned)) {
  window.Cocooned?.stop?.()
  Object.assign(Cocooned, { duplicateItem, readTable })
  for (const plugin of [...Object.values({ ...dialects, ...addOns() }), containerless, drag, duplicate, paste])
    Cocooned.use(plugin)
  boot()

  // jQuery may load after this script. Capturing puts this ahead of its ready callbacks.
  registerJQuery(pageJQuery())
  for (const type of ['load', 'DOMContentLoaded'])
    document.addEventListener(type, () => registerJQuery(pageJQuery()), true)
}
