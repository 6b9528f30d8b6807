import { cocoon } from '../dialects/cocoon.js'
import { containerless } from '../dialects/containerless.js'
import { django } from '../dialects/django.js'
import { pageJQuery } from '../dialects/jquery-events.js'
import { nestedForm } from '../dialects/nested-form.js'
import { stimulusComponents } from '../dialects/stimulus-components.js'
import { symfony } from '../dialects/symfony.js'
import { Cocooned } from '../index.js'
import { registerJQuery } from '../integrations/jquery-method.js'
import { drag } from '../plugins/drag/index.js'
import { duplicate, duplicateItem } from '../plugins/duplicate/index.js'
import { boot } from './boot.js'

// The core script gives way to this one, and a second copy of this one changes nothing.
if (!window.Cocooned || !('duplicateItem' in window.Cocooned)) {
  window.Cocooned?.stop?.()
  Object.assign(Cocooned, { duplicateItem })
  for (const plugin of [cocoon, nestedForm, stimulusComponents, containerless, django, symfony, drag, duplicate])
    Cocooned.use(plugin)
  boot()

  // jQuery may load after this script. Capturing puts this ahead of its ready callbacks.
  registerJQuery(pageJQuery())
  for (const type of ['load', 'DOMContentLoaded'])
    document.addEventListener(type, () => registerJQuery(pageJQuery()), true)
}
