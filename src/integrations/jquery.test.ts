import jQuery from 'jquery'
import { expect, test } from 'vitest'
import { form } from '../testing/forms.js'
import { add, click, render, submitted } from '../testing/page.js'
import './jquery.js'

test('$(element).cocooned(options) starts a list, and chains', () => {
  render(form())
  const containers = jQuery('[data-cocooned-container]')
  expect(containers.cocooned({ limit: 1 })).toBe(containers)
  add('items', 'A')
  click('Add items')
  expect(submitted()).toEqual(['A@'])
})
