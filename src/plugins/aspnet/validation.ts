import { FIELD, type Field, nameOf, safe, within } from '../../plugin.js'

// jQuery Unobtrusive Validation reads a form's `data-val` attributes once, and jQuery Validation then keeps all that it
// knows of a field under the field's name. This file keeps both in step with a list's rows.

type ByName<T = unknown> = Record<string, T>

interface Rules {
  rules: ByName<ByName>
  messages: ByName<ByName>
}

interface Validator {
  settings: Rules & { ignore: unknown }
  submitted: ByName
  invalid: ByName
  pending: ByName
}

interface Unobtrusive {
  parse(form: HTMLFormElement): void
  parseElement(field: Field, skipAttach: boolean): void
}

interface Validation {
  unobtrusive: Unobtrusive
  form: HTMLFormElement
  data<T>(key: string): T | undefined
}

const VALIDATED = '[data-val=true]'
/** The fields of a removed row. One that is still sent has them read-only, and jQuery Validation checks those. */
const REMOVED = '[data-cocooned-removed] *,[data-cocooned-imposed~=readonly]'

/** The name under which the validator knows each field. */
const knownNames = new WeakMap<Field, string>()

/** A form that came without a field to validate has no validator, so its first row brings one. */
export function startValidation(container: HTMLElement): void {
  const validation = validationAround(container)
  if (!validation || validation.data('validator') || document.readyState === 'loading') return
  if (!safe(container).querySelector(VALIDATED)) return
  validation.unobtrusive.parse(validation.form)
  keepValidating(container, () => {})
}

/** Calls `renumber`, and then tells the form's validator of the fields that are new or have another name. */
export function keepValidating(container: HTMLElement, renumber: () => void): void {
  const validation = validationAround(container)
  const validator = validation?.data<Validator>('validator')
  const fields = validator ? within<Field>(container, FIELD) : []
  const arrived = new Set(fields.filter((field) => !knownNames.has(field)))
  for (const field of arrived) knownNames.set(field, nameOf(field))
  renumber()
  if (!validation || !validator) return

  const renamed = fields.filter((field) => knownNames.get(field) !== nameOf(field))
  moveState(validator, new Map(renamed.map((field) => [knownNames.get(field) as string, nameOf(field)])))
  moveMessages(container, renamed)
  for (const field of new Set([...arrived, ...renamed])) {
    knownNames.set(field, nameOf(field))
    if (field.matches(VALIDATED)) readRules(field, validation, validator)
  }
  ignoreRemovedRows(validator)
}

function validationAround(container: HTMLElement): Validation | undefined {
  const { jQuery } = window as { jQuery?: JQueryStatic & { validator?: { unobtrusive?: Unobtrusive } } }
  const unobtrusive = jQuery?.validator?.unobtrusive
  const form = unobtrusive && safe(container).closest('form')
  return form ? { unobtrusive, form, data: (key) => jQuery.data(form, key) } : undefined
}

/** Rules are moved, and not only read again, so that those which the page has added by `rules('add')` follow too. */
function moveState({ settings, submitted, invalid, pending }: Validator, newNames: Map<string, string>): void {
  for (const table of [settings.rules, settings.messages, submitted, invalid, pending] as ByName[]) {
    // Two rows may trade names, so all is read before anything is written.
    const moved = [...newNames].flatMap(([from, to]) => (from in table ? { [to]: table[from] } : []))
    for (const name of [...newNames].flat()) delete table[name]
    Object.assign(table, ...moved)
  }
}

/** The message of a radio button or a check box has an id that is made of its name, which another row may have next. */
function moveMessages(container: HTMLElement, renamed: Field[]): void {
  const newIds = new Map(renamed.map((field) => [`${knownNames.get(field)}-error`, `${nameOf(field)}-error`]))
  if (newIds.size === 0) return
  const follow = (id: string): string => newIds.get(id) ?? id
  for (const message of within(container, '[id$="-error"]')) message.id = follow(message.id)
  for (const field of renamed) {
    const ids = field.getAttribute('aria-describedby')
    if (ids) field.setAttribute('aria-describedby', ids.replace(/\S+/g, follow))
  }
}

/** A renamed field is read again, since a rule such as `[Remote]` holds the names of its row's other fields. */
function readRules(field: Field, { unobtrusive, data }: Validation, { settings }: Validator): void {
  unobtrusive.parseElement(field, true)
  const parsed = data<{ options: Rules }>('unobtrusiveValidation')?.options
  const name = nameOf(field)
  const known = settings.rules[name] ?? {}
  // Unobtrusive Validation gives each field that it has read this rule. One that the page has taken off since stays off.
  const wasRead = '__dummy__' in known
  const rules = Object.entries(parsed?.rules[name] ?? {}).filter(([rule]) => !wasRead || rule in known)
  settings.rules[name] = { ...known, ...Object.fromEntries(rules) }
  settings.messages[name] = { ...parsed?.messages[name], ...settings.messages[name] }
}

/** `ignore` is a selector, or `[]` on a page that validates hidden fields too. */
function ignoreRemovedRows({ settings }: Validator): void {
  const selectors = [settings.ignore || []].flat()
  if (selectors.every((it) => typeof it === 'string' && !it.includes(REMOVED)))
    settings.ignore = [...selectors, REMOVED].join()
}
