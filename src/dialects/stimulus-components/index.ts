import type { Plugin } from '../../plugin.js'
import { actionRouter } from './actions.js'
import { controllerOf, dialectOf, isControlled, perform } from './markup.js'

const IDENTIFIER = 'nested-form'
const dialect = dialectOf(IDENTIFIER, (controller) => !isControlled(controller))

const connect = actionRouter(IDENTIFIER, (element, method, event) => {
  const controller = controllerOf(element, IDENTIFIER)
  // As in Stimulus, an event from a nested controller is that one's alone.
  const isNested = element !== event.target && controllerOf(event.target as Element, IDENTIFIER) !== controller
  const isInside = event.composedPath().includes(element)
  if (!controller || isControlled(controller) || (isInside && isNested)) return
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
