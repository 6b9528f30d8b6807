// The measured work. These functions run in the page, and each time includes the layout that the work causes.

export async function click({ text, done }) {
  const links = [...document.querySelectorAll('a,button')].filter((it) => it.textContent === text && it.offsetParent)
  const link = links[Math.floor(links.length / 2)]
  const order = () =>
    [...document.querySelectorAll('label')].flatMap((it) => (it.offsetParent ? it.htmlFor : [])).join()
  const before = order()
  // A person clicks on what is in view, and their click focuses it.
  link.focus()
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

  const finished = done && new Promise((resolve) => document.addEventListener(done, resolve, { once: true }))
  const start = performance.now()
  link.click()
  await finished
  await undefined
  document.body.getBoundingClientRect()
  const time = performance.now() - start

  if (order() === before) throw new Error(`"${text}" did nothing`)
  return time
}

export async function addMany(count) {
  const link = [...document.links].find((it) => it.text === 'Add')
  link.dataset.count = count
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  const start = performance.now()
  link.click()
  await undefined
  document.body.getBoundingClientRect()
  const time = performance.now() - start

  if (document.querySelectorAll('label').length !== count) throw new Error(`The click did not add ${count} rows`)
  return time
}

export async function fill({ way, count }) {
  const titles = Array.from({ length: count }, (_, i) => `Row ${i}`)
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', titles.join('\r\n'))
  const cells = titles.map((title) => `<tr><td height="18" align="left" style="font-size: 10pt">${title}</td></tr>`)
  if (way === 'paste with HTML') clipboardData.setData('text/html', `<table>${cells.join('\n')}</table>`)
  const list = Cocooned.getInstance(document.querySelector('[data-cocooned-container]'))
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  const start = performance.now()
  if (way === 'add') list.add({ values: titles.map((title) => ({ title })) })
  else
    document
      .querySelector('input')
      .dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  await undefined
  document.body.getBoundingClientRect()
  const time = performance.now() - start

  if (list.items.length !== count + 1) throw new Error(`There are ${list.items.length} rows after the ${way}`)
  return time
}

export async function refuse({ count, hasHtml }) {
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', 'Row\r\n'.repeat(count))
  if (hasHtml) clipboardData.setData('text/html', `<table>${'<tr><td>Row</td></tr>'.repeat(count)}</table>`)
  const start = performance.now()
  document
    .querySelector('input')
    .dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  const time = performance.now() - start

  if (!document.querySelector('[role=alert]')?.textContent.includes('10001'))
    throw new Error('The paste was not refused')
  return time
}

export async function start() {
  // The browser is still busy with a page that has just loaded.
  await new Promise((resolve) => setTimeout(resolve, 1000))
  const begin = performance.now()
  widget.start()
  await undefined
  document.body.getBoundingClientRect()
  return performance.now() - begin
}

export async function submit() {
  const [form] = document.forms
  let isSent = false
  form.onsubmit = () => {
    isSent = true
    return false
  }
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  const begin = performance.now()
  form.requestSubmit()
  await undefined
  document.body.getBoundingClientRect()
  const time = performance.now() - begin

  if (!isSent) throw new Error('The form was not submitted')
  return time
}

/** What the buttons of the rows in view are called. */
export function namesOfButtons() {
  const buttons = [...document.querySelectorAll('[data-cocooned-item] button')].filter((it) => it.offsetParent)
  return buttons.map((it) => it.ariaLabel)
}

/** What the form would submit. */
export function sentNames() {
  return [...new FormData(document.forms[0]).keys()].join()
}

export async function runScript(address) {
  const text = await (await fetch(address)).text()
  await new Promise((resolve) => setTimeout(resolve, 1000))
  const begin = performance.now()
  document.head.append(Object.assign(document.createElement('script'), { text }))
  await undefined
  document.body.getBoundingClientRect()
  return performance.now() - begin
}

export async function changeElsewhere(batchSize) {
  const feed = document.body.appendChild(document.createElement('div'))
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  const start = performance.now()
  for (let i = 1; i <= 10_000; i++) {
    feed.appendChild(document.createElement('p')).textContent = `Line ${i}`
    if (i % batchSize === 0) await undefined
  }
  document.body.getBoundingClientRect()
  const time = performance.now() - start
  feed.remove()
  return time
}

export async function churn({ html, rounds }) {
  for (let round = 0; round < rounds; round++) {
    document.body.innerHTML = html
    await new Promise((resolve) => setTimeout(resolve))
    for (const text of ['Add', 'Remove']) [...document.links].findLast((link) => link.text === text).click()
    document.querySelector('form').remove()
  }
  await new Promise((resolve) => setTimeout(resolve, 200))
}
