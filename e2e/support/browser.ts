import axeCore from 'axe-core'

/** Pastes as a person does, through the clipboard and the keyboard. */
export async function pasteInto(field, text, html) {
  const page = field.page()
  await page.context().grantPermissions(['clipboard-write'])
  await field.focus()
  const write = (flavours) => {
    const blobs = Object.entries(flavours).map(([type, it]) => [type, new Blob([it], { type })])
    return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))])
  }
  await page.evaluate(write, { 'text/plain': text, ...(html && { 'text/html': html }) })
  await page.keyboard.press('ControlOrMeta+v')
}

/** The names of the buttons and links in the first form, from Chromium's own accessibility tree. */
export async function namesOfButtons(page) {
  const session = await page.context().newCDPSession(page)
  const { result } = await session.send('Runtime.evaluate', { expression: 'document.forms[0]' })
  const { nodes } = await session.send('Accessibility.queryAXTree', { objectId: result.objectId })
  return nodes
    .filter(({ role, ignored }) => /^(button|link)$/.test(role?.value) && !ignored)
    .map(({ name }) => name.value)
}

/** What axe finds wrong with a page, or with a part of it. */
export async function axeFindings(page, scope = 'html') {
  await page.evaluate(axeCore.source)
  const { violations } = await page.evaluate((it) => axe.run(it, { preload: false, iframes: false }), scope)
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
