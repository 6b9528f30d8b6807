import { expect } from './test.js'

/** A pointer that goes down, moves and comes up: the mouse, or a finger. */
async function pointerOf(page, kind) {
  if (kind === 'mouse') {
    const down = (x, y) => page.mouse.move(x, y).then(() => page.mouse.down())
    return { down, move: (x, y) => page.mouse.move(x, y), up: () => page.mouse.up() }
  }
  const session = await page.context().newCDPSession(page)
  const touch = (type) => (x, y) => session.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y }] : [] })
  return { down: touch('touchStart'), move: touch('touchMove'), up: touch('touchEnd') }
}

export async function drag(page, handle, toY, { kind = 'mouse', until = () => {} } = {}) {
  const pointer = await pointerOf(page, kind)
  const { x, y } = await handle.boundingBox()
  await pointer.down(x + 5, y + 5)
  for (const step of [10, 20]) await pointer.move(x + 5, y + 5 + Math.sign(toY - y) * step)
  await expect(page.locator('.sortable-fallback')).toHaveCount(1)
  await pointer.move(x + 5, toY)
  await until()
  await pointer.up()
}

export async function bottomOf(row) {
  const { y, height } = await row.boundingBox()
  return y + height - 6
}
