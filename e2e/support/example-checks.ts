/** Edits that any example takes, and what its script has to show for the fields as they then are. */
import { expect } from '@playwright/test'

/** Gives each field of the rows another value, through its widget if it has one. */
export function editFields(page) {
  return page
    .locator('[data-cocooned-item] :is(input,select)[name]:not([type=hidden],[type=time])')
    .evaluateAll((fields) => {
      for (const field of fields) {
        const value = field.options?.[field.options.length - 1].value ?? (field.type === 'number' ? '3' : 'Edited')
        if (field.tomselect) field.tomselect.setValue(value)
        else if (field._flatpickr) field._flatpickr.setDate('2027-07-09', true)
        else if (field.options) field.value = value
        else {
          field.select()
          field.focus()
          document.execCommand('insertText', false, value)
        }
        field.dispatchEvent(new Event('change', { bubbles: true }))
      }
      document.activeElement.blur()
    })
}

const valuesOf = (page, key) =>
  page.locator(`[data-cocooned-item]:visible [name$="[${key}]"]`).evaluateAll((all) => all.map((it) => it.value))

const CHECKS = {
  async invoice(page) {
    const [quantities, prices] = [await valuesOf(page, 'quantity'), await valuesOf(page, 'unit_price')]
    const total = quantities.reduce((sum, quantity, i) => sum + quantity * prices[i], 0)
    await expect(page.locator('.total')).toHaveText(total.toFixed(2))
  },

  async widgets(page) {
    await expect(page.locator('.ts-control .item')).toHaveText(await valuesOf(page, 'city'))
    const days = (all) => all.map(({ _flatpickr: picker }) => picker.formatDate(picker.selectedDates[0], 'Y-m-d'))
    await expect.poll(() => page.locator('.date:visible').evaluateAll(days)).toEqual(await valuesOf(page, 'arrival'))
  },

  async collapse(page) {
    await expect(page.locator('summary .title')).toHaveText(await valuesOf(page, 'title'))
  },

  async unique(page) {
    const days = await valuesOf(page, 'day')
    for (const [i, select] of (await page.getByRole('combobox').all()).entries()) {
      await expect(select.locator(':disabled')).toHaveText(days.filter((day, at) => day && at !== i))
    }
  },
}

/** Each row's buttons are called by its name, and the example's own script is up to date. */
export async function expectShownAsSent(page, name) {
  const staleNames = (labels) =>
    labels.filter((label) => {
      const button = label.closest('[data-cocooned-item]').querySelector('[data-cocooned-trigger]')
      return !button.ariaLabel.includes(label.value)
    }).length
  await expect.poll(() => page.locator('[data-cocooned-label]').evaluateAll(staleNames)).toBe(0)
  await CHECKS[name]?.(page)
}
