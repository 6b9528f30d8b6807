import {
  FIELD,
  type Field,
  isCheckable,
  type List,
  listOf,
  nameOf,
  type Row,
  rowOf,
  showValue,
  tellSparing,
  valuesIn,
  within,
} from '../../plugin.js'

/** Whether a row is new, and holds just what its template does. */
export function isBlank(row: Row, { convention, options }: List): boolean {
  const { template, path } = row
  if (!template || convention.isSaved(row)) return false
  const templateFields = within<Field>(template.content, FIELD)
  // `lines[3][name]` matches the template's `lines[NEW][name]`.
  const withoutIndices = (text: string): string =>
    text.replaceAll(template.placeholder || '\0', '0').replace(/\d+/g, '0')
  const position = row.field(options.positionField)
  const lists = row.own('[data-cocooned-container]').flatMap((container) => listOf(container) ?? [])
  const nested = lists.flatMap((list) => list.items.map((item) => [rowOf(item), list] as const))

  const isAsInTemplate = (field: Field): boolean => {
    const keys = path?.keysIn(nameOf(field))
    const twins = templateFields.filter((model) =>
      keys
        ? `${template.source?.keysIn(nameOf(model))}` === `${keys}`
        : withoutIndices(nameOf(model)) === withoutIndices(nameOf(field)),
    )
    const holdsRowIndex = (model: Field): boolean =>
      !!template.placeholder && model.value.includes(template.placeholder) && field.type === 'hidden'
    return twins[0] ? twins.some((model) => stateOf(model) === stateOf(field) || holdsRowIndex(model)) : !stateOf(field)
  }
  const own = row.own<Field>(FIELD).filter((field) => field !== position && !nameOf(field).endsWith('_FORMS'))
  return nested.every(([inner, list]) => isBlank(inner, list)) && own.every(isAsInTemplate)
}

export function stateOf(field: Field): string {
  if (field instanceof HTMLSelectElement)
    return `${[...field.options].filter((it) => it.selected).map((it) => it.value)}`
  if (isCheckable(field)) return field.checked ? `${field.value} ticked` : ''
  return `${field.value ?? ''}`
}

/**
 * Records a blank row's fields before they are filled. `restore` puts them back, and `notify` tells widgets and the
 * page what has changed since its last call.
 */
export function snapshotFields({ fields }: Row): { restore(): void; notify(sendsEvents?: boolean): void } {
  let lastNotified = fields.map(stateOf)
  const properties = fields.flatMap((field): [Element, object][] => {
    const options = within<HTMLOptionElement>(field, 'option')
    if (options[0]) return options.map((it) => [it, { defaultSelected: it.defaultSelected, selected: it.selected }])
    const { defaultChecked, checked, defaultValue, value } = field
    return [[field, isCheckable(field) ? { defaultChecked, checked } : { defaultValue, value }]]
  })

  return {
    restore() {
      for (const [element, saved] of properties) Object.assign(element, saved)
      for (const field of fields) delete field.dataset.cocoonedReset
    },
    notify(sendsEvents = true) {
      const changed = fields.filter((field, i) => stateOf(field) !== lastNotified[i])
      // A `change` handler on the product may fill in a price, but must not overwrite one that was pasted.
      const given = valuesIn(changed)
      for (const field of changed) {
        Object.assign(editorOf(field) ?? {}, { value: field.value })
        if (sendsEvents) tellSparing(field, given)
      }
      // A component, as in Alpine or Vue, updates its fields from its state only later. So show the values again now.
      changed.forEach(showValue)
      lastNotified = fields.map(stateOf)
    },
  }
}

function editorOf(field: Field): HTMLElement | undefined {
  return within(field.parentElement ?? field, '[input]').find((it) => it.getAttribute('input') === field.id)
}
