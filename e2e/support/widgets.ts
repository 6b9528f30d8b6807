import { library } from './site.js'

export const TRIX = `${library('trix/dist/trix.umd.min.js')}<link rel="stylesheet" href="/node_modules/trix/dist/trix.css">`

/** What Action Text's `rich_text_area` renders. */
export const richText = (field) =>
  `<input type="hidden" name="${field.prefix}[body]" id="${field.id}_body_trix_input">
  <trix-editor required id="${field.id}_body" input="${field.id}_body_trix_input"></trix-editor>`

export const valuesOf = (entries, segment) =>
  entries.filter(([name]) => name.includes(`[${segment}]`)).map(([, value]) => value)
