import fc from 'fast-check'
import { expect, test } from 'vitest'
import Cocooned from '../../index.js'
import { errors, mount } from '../page.js'
import '../plugins.js'
import { play } from './play.js'
import { runs, scenario } from './scenario.js'

test('under random use, the form holds what a plain model does', { timeout: 0 }, async () => {
  const logged = errors()
  mount('<div data-cocooned-container></div>')
  const check = async (it) => {
    // happy-dom's clones lose their checks, so destroy check boxes are left to the real browsers.
    await play({ ...it, levels: it.levels.map((level) => ({ ...level, destroy: 'hidden' })) }, Cocooned)
  }
  await fc.assert(fc.asyncProperty(scenario, check), runs(40))
  expect(logged).toEqual([])
})
