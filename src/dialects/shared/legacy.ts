import {
  type Convention,
  containerAt,
  type Field,
  mark,
  markContainer,
  markItem,
  type Plugin,
  type Row,
  safe,
} from '../../plugin.js'

/** What the old libraries have in common: no animation, and a removed row that is the page's own affair. */
export interface Legacy {
  dialect: string
  /** Whether the hidden field in front of a remove link is the one to set, whatever its name. */
  flagsFieldBeforeLink: boolean
  /** Whether a removed new row stays on the page, hidden. It is left out of the data all the same. */
  keepsNewRow(row: Row): boolean
}

/** Makes an element a trigger whose events the dialect routes by itself. */
export function markTrigger(link: HTMLElement, action: string, { dialect }: Legacy): void {
  mark(link, 'cocoonedTrigger', action)
  mark(link, 'cocoonedDialect', dialect)
}

export function isTriggerOf(link: Element | undefined, { dialect }: Legacy): boolean {
  return safe(link)?.getAttribute('data-cocooned-dialect') === dialect
}

/** Notes the element whose children are a dialect's rows. */
export function markList(parent: HTMLElement | null | undefined, { dialect }: Legacy): void {
  markContainer(parent)
  const container = containerAt(parent)
  if (container) safe(container).dataset.cocoonedHabits ??= dialect
}

export function markRow(item: HTMLElement | null | undefined, legacy: Legacy): void {
  markItem(item)
  markList(containerAt(item?.parentElement), legacy)
}

export function hooksOf(legacy: Legacy): Pick<Plugin, 'options' | 'convention'> {
  const applyTo = (container: HTMLElement): boolean => safe(container).dataset.cocoonedHabits === legacy.dialect
  return {
    options: (container, site) => (applyTo(container) ? { animate: site?.animate ?? false } : undefined),
    convention: (container, base, { positionField }) =>
      applyTo(container) ? conventionOf(container, base, legacy, positionField) : undefined,
  }
}

function conventionOf(container: HTMLElement, base: Convention, legacy: Legacy, position: string): Partial<Convention> {
  const isDismissed = ({ item }: Row): boolean => item.hasAttribute('data-cocooned-dismissed')

  const fieldBeforeLink = (row: Row, named: Field | undefined): Field | undefined => {
    const field = row.trigger('remove')?.previousElementSibling as Field | null | undefined
    if (!legacy.flagsFieldBeforeLink || field === named || !field?.matches('input[type=hidden]')) return
    const keys = row.path?.keysIn(field.name)
    return keys?.length === 1 && keys[0] !== position && !base.keysOf(row).includes(field) ? field : undefined
  }

  return {
    destroyField(row) {
      const named = base.destroyField(row)
      const isFlagged = !isDismissed(row) && base.isRemoved(row)
      return (!isFlagged && fieldBeforeLink(row, named)) || named
    },

    // A listener may turn the removal into a soft one, and reset the flag. The row is back when the page shows it too.
    isRemoved(row) {
      const flag = this.destroyField?.(row)
      if (!isDismissed(row) || flag?.type !== 'hidden' || this.viewOf?.(row) === 'detached') return base.isRemoved(row)
      return row.item.style.display === 'none' || /^(1|true)$/.test(flag.value)
    },

    viewOf(row) {
      const view = base.viewOf(row)
      if (view === 'detached') return legacy.keepsNewRow(row) ? 'hidden' : view
      const isOldMarkup = safe(container).dataset.cocoonedContainer === 'implied'
      const isPlainBox =
        !isDismissed(row) && !row.trigger('remove')?.matches('.destroyed') && isBox(base.destroyField(row))
      return isOldMarkup && isPlainBox ? 'shown' : view
    },
  }
}

/** Whether a person can see a check box, or a label for it, and so can untick it. */
function isBox(field: Field | undefined): boolean {
  return (
    field?.type === 'checkbox' &&
    !field.hidden &&
    (!!field.labels?.length || getComputedStyle(field).display !== 'none')
  )
}
