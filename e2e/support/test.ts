import { test as base, expect } from '@playwright/test'
import { summarize } from '../../src/testing/submission.js'
import { documentOf, startSite } from './site.js'

export { expect }

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  errors: ({}, use) => use([]),

  /** Any error in the page fails its test, and so does a warning of ours. */
  page: async ({ page, errors }, use) => {
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => {
      if (message.type() === 'error' && !/status of 4(09|22)/.test(message.text())) errors.push(message.text())
      if (message.type() === 'warning' && message.text().startsWith('Cocooned')) errors.push(message.text())
    })
    await use(page)
    expect(errors).toEqual([])
  },

  site: async ({ page, errors }, use) => {
    const site = await startSite()
    const open = (body, head) => {
      site.routes['/'] = documentOf(body, head)
      return page.goto(site.url)
    }
    await use({ ...site, open })
    site.close()
    // The forms of src/testing/forms.ts have position fields or none, whether or not a test sets reorderable.
    errors.splice(0, errors.length, ...errors.filter((it) => !it.includes('will not save its order')))
  },

  /** Drives the forms of src/testing/forms.ts as a person would. */
  ui: async ({ page }, use) => {
    const TITLE = '[name$="[title]"],[name$="-title"],[name$=".title"]'
    const row = async (title) => {
      const find = (fields, title) => fields.findIndex((field) => field.value === title)
      const index = await page.locator(TITLE).evaluateAll(find, title)
      expect(index, `a row titled "${title}"`).not.toBe(-1)
      return page.locator(TITLE).nth(index).locator('xpath=ancestor::*[@data-row or @data-cocooned-item][1]')
    }
    const trigger = async (text, title) =>
      (title === undefined ? page : await row(title)).locator(`:is(a,button):has-text("${text}")`).last()
    // Playwright would wait for a trigger with aria-disabled to be enabled.
    const click = async (text, title) => {
      await settled()
      await (await trigger(text, title)).click({ force: true })
    }
    const settled = () => page.waitForFunction(() => document.getAnimations().length === 0)
    const entries = () => page.evaluate(() => [...new FormData(document.querySelector('form'))])

    await use({
      row,
      trigger,
      click,
      entries,
      settled,
      submitted: async () => summarize(await entries()),
      /** Types where the focus went. */
      async add(name, title, parent) {
        await click(`Add ${name}`.trim(), parent)
        await page.keyboard.type(title)
      },
    })
  },
})
