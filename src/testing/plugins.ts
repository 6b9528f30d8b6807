import { cocoon } from '../dialects/cocoon.js'
import { django } from '../dialects/django.js'
import { nestedForm } from '../dialects/nested-form.js'
import { stimulusComponents } from '../dialects/stimulus-components.js'
import { symfony } from '../dialects/symfony.js'
import { Cocooned } from '../index.js'
import { drag } from '../plugins/drag/index.js'
import { duplicate } from '../plugins/duplicate/index.js'

// Together, as in the full script, so that every test also shows that they leave each other alone.
for (const plugin of [cocoon, nestedForm, stimulusComponents, django, symfony, drag, duplicate]) Cocooned.use(plugin)
