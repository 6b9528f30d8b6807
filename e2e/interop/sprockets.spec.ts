import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { form } from '../../src/testing/forms.js'
import { follow, installIn } from '../support/guide.js'
import { expect, test } from '../support/test.js'

const SCRIPT = { 'content-type': 'text/javascript' }

/** Follows headings of the guide in a new app. Returns a function that compiles one of its assets. */
function compilerAfter(headings, cwd) {
  installIn(cwd)
  for (const heading of headings) follow('docs/rails.md', heading, cwd)
  return (...asset) => execFileSync('ruby', ['-Ku', resolve('e2e/interop/sprockets.rb'), ...asset], { cwd })
}

test("the guide's Sprockets steps work, through Terser", async ({ site, ui }, { outputDir }) => {
  const compile = compilerAfter(['With Sprockets'], outputDir)
  site.routes['/application.js'] = { headers: SCRIPT, body: compile('application.js', 'terser') }
  await site.open(form(), '<script src="/application.js"></script>')
  await ui.add('items', 'A')
  expect(await ui.submitted()).toEqual(['A@'])
})

test("the guide's pins load our files, with the Cocoon gem's ahead on the path", async ({ site, page, ui }, {
  outputDir,
}) => {
  const compile = compilerAfter(['With an import map', 'Plugins, languages and styles'], outputDir)
  const read = (path) => readFileSync(`${outputDir}/${path}`, 'utf8')
  const imports = {}
  for (const [, name, path] of read('config/importmap.rb').matchAll(/pin "(.+)", to: "(.+)"/g)) {
    site.routes[`/${path}`] = { headers: SCRIPT, body: compile(path) }
    imports[name] = `/${path}`
  }
  const copied = readdirSync(`${outputDir}/vendor/javascript/cocooned-ts`).map((it) => `/cocooned-ts/${it}`)
  expect(copied.sort()).toEqual(Object.values(imports).sort())
  await site.open(
    form({ options: { reorderable: true } }).replace('<form', '$& lang="de"'),
    `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module">${read('app/javascript/application.js')}</script>`,
  )
  for (const title of 'AB') await ui.add('items', title)
  await (await ui.trigger('drag', 'B')).press('ArrowUp')
  expect(await ui.submitted()).toEqual(['B@1', 'A@2'])
  await expect(page.getByRole('status')).toContainText('verschoben')
})
