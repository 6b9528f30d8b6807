import type { Plugin } from '../../plugin.js'
import { actionRouter } from './actions.js'
import { controllerOf, dialectOf, hasRegisteredController, perform } from './markup.js'

const IDENTIFIER = 'nested-form'
const dialect = dialectOf(IDENTIFIER, (controller) => !hasRegisteredController(controller))

const connect = actionRouter(IDENTIFIER, (element, method, event) => {
  const controller = controllerOf(element, IDENTIFIER)
  // As in Stimulus, an event that bubbles out of a nested `nested-form` controller runs no action of the outer one.
  const isNested = element !== event.target && controllerOf(event.target as Element, IDENTIFIER) !== controller
  const isInside = event.composedPath().includes(element)
  if (!controller || hasRegisteredController(controller) || (isInside && isNested)) return
  if (method === 'add' || method === 'remove') perform(method, element, event, IDENTIFIER)
})

/** Reads the markup of @stimulus-components/rails-nested-form. It needs no Stimulus. */
export const stimulusComponents: Plugin = {
  ...dialect,

  translate(element) {
    dialect.translate?.(element)
    connect(element)
  },
}
export default stimulusComponents
