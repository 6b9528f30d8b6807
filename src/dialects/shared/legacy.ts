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

/** How one of the older libraries removes a row. None of them animates. */
export interface Legacy {
  dialect: string
  /** Whether a removal sets the hidden field in front of the link, even one such as `[archived]` for a soft delete. */
  flagsFieldBeforeLink: boolean
  /** Whether a removed new row stays on the page, hidden. It is left out of the data all the same. */
  keepsNewRow(row: Row): boolean
}

/** Makes an element a trigger whose clicks the dialect handles, and the core ignores. */
export function markTrigger(link: HTMLElement, action: string, { dialect }: Legacy): void {
  mark(link, 'cocoonedTrigger', action)
  mark(link, 'cocoonedDialect', dialect)
}

export function isTriggerOf(link: Element | undefined, { dialect }: Legacy): boolean {
  return safe(link)?.getAttribute('data-cocooned-dialect') === dialect
}

/** Makes the parent of a dialect's rows a container, and notes which dialect it follows. */
export function markList(parent: HTMLElement | null | undefined, { dialect }: Legacy): void {
  markContainer(parent)
  const container = containerAt(parent)
  if (container) safe(container).dataset.cocoonedHabits ??= dialect
}

export function markRow(item: HTMLElement | null | undefined, legacy: Legacy): void {
  markItem(item)
  markList(containerAt(item?.parentElement), legacy)
}

/** The hooks that make a dialect's lists behave as they did under its library. */
export function hooksOf(legacy: Legacy): Pick<Plugin, 'options' | 'convention'> {
  const isDialectList = (container: HTMLElement): boolean => safe(container).dataset.cocoonedHabits === legacy.dialect
  return {
    options: (container, site) => (isDialectList(container) ? { animate: site?.animate ?? false } : undefined),
    convention: (container, base, { positionField }) =>
      isDialectList(container) ? conventionOf(container, base, legacy, positionField) : undefined,
  }
}

function conventionOf(container: HTMLElement, base: Convention, legacy: Legacy, position: string): Partial<Convention> {
  const isDismissed = ({ item }: Row): boolean => item.hasAttribute('data-cocooned-dismissed')

  const fieldBeforeLink = (row: Row, usualField: Field | undefined): Field | undefined => {
    const field = row.trigger('remove')?.previousElementSibling as Field | null | undefined
    if (!legacy.flagsFieldBeforeLink || field === usualField || !field?.matches('input[type=hidden]')) return
    const keys = row.path?.keysIn(field.name)
    return keys?.length === 1 && keys[0] !== position && !base.keysOf(row).includes(field) ? field : undefined
  }

  return {
    destroyField(row) {
      const usualField = base.destroyField(row)
      const isFlagged = !isDismissed(row) && base.isRemoved(row)
      return (!isFlagged && fieldBeforeLink(row, usualField)) || usualField
    },

    // A page's own undo shows the row and sets `_destroy` to false. An `after-remove` listener for a soft delete only
    // resets the field, so the row is back only when the page has done both.
    isRemoved(row) {
      const flag = this.destroyField?.(row)
      if (!isDismissed(row) || flag?.type !== 'hidden' || this.viewOf?.(row) === 'detached') return base.isRemoved(row)
      return row.item.style.display === 'none' || /^(1|true)$/.test(flag.value)
    },

    viewOf(row) {
      const view = base.viewOf(row)
      if (view === 'detached') return legacy.keepsNewRow(row) ? 'hidden' : view
      // The older libraries leave a row in view when a person ticks its Delete box. Under `data-cocooned-options`, it
      // hides.
      const isOldMarkup = safe(container).dataset.cocoonedContainer === 'implied'
      const isRemovedByCheckBox =
        !isDismissed(row) && !row.trigger('remove')?.matches('.destroyed') && isVisibleCheckBox(base.destroyField(row))
      return isOldMarkup && isRemovedByCheckBox ? 'shown' : view
    },
  }
}

/** Whether a person can see a check box, or a label for it, and so can untick it. */
function isVisibleCheckBox(field: Field | undefined): boolean {
  return (
    field?.type === 'checkbox' &&
    !field.hidden &&
    (!!field.labels?.length || getComputedStyle(field).display !== 'none')
  )
}
