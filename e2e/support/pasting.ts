import { form } from '../../src/testing/forms.js'
import { valuesOf } from './widgets.js'

export const pasting = (spec) => form(spec).replace('data-cocooned-container', '$& data-cocooned-paste lang="de"')

export const sent = async (ui, ...keys) => {
  const entries = await ui.entries()
  return keys.map((key) => valuesOf(entries, key))
}
