import { containerAt, FIELD, ITEM, mark, nameOf, parentFor, placeOf, safe, templateOf, within } from '../../plugin.js'

/** A property of a list's row, as in `Items[0].Title` or `Items[0].Address.City`. */
const PROPERTY = /\[\d+]\.[^[\]]+$/
/** A row that is one value, as in `Tags[0]` or `Items[0].Tags[1]`. */
const VALUE = /^([^[\]]*\[[^[\]]+]\.)*[^[\]]+\[\d+]$/
/** The field that lists a row's index, which may then be any text. */
const INDEX = /\.Index$/

/** Its rows tell. While it has none, its template does. A dictionary, such as `Prices[EUR].Amount`, is no such list. */
export function isAspNetList(container: HTMLElement): boolean {
  const names = firstRowNames(container)
  return names.length > 0 ? areAspNetNames(names) : 'cocoonedAspnet' in safe(container).dataset
}

/** Marks the container that an add trigger fills, if the template has ASP.NET's names. Both may stand outside it. */
export function markListOf(trigger: HTMLElement): void {
  const template = templateOf(trigger)
  const container = template && containerAt(parentFor(placeOf(trigger)))
  if (!container) return
  const { association, placeholder = `new_${association}` } = trigger.dataset
  const names = within(template.content, FIELD).map((field) => nameOf(field).replaceAll(`[${placeholder}]`, '[0]'))
  if (areAspNetNames(names)) mark(container, 'cocoonedAspnet')
}

/** The binder ignores case, so a row's key may be spelled `Id`, `ID` or `id`. */
export function idFieldOf(container: HTMLElement): string {
  return firstRowNames(container).flatMap((name) => /]\.(id)$/i.exec(name)?.[1] ?? [])[0] ?? 'Id'
}

function areAspNetNames(names: string[]): boolean {
  if (names.some((name) => PROPERTY.test(name) || INDEX.test(name))) return true
  const indexed = names.filter((name) => name.includes('['))
  return indexed.length > 0 && indexed.every((name) => VALUE.test(name))
}

/** The names in a list's first row, without those of its nested rows. */
function firstRowNames(container: HTMLElement): string[] {
  const item = safe(container).querySelector<HTMLElement>(ITEM)
  const fields = item ? within(item, FIELD) : []
  return fields.filter((field) => field.closest(ITEM) === item).map(nameOf)
}
