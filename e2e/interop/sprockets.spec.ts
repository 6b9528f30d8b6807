import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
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

test("the guide's pin loads our file, with the Cocoon gem's ahead on the path", async ({ site, ui }, { outputDir }) => {
  const compile = compilerAfter(['With an import map'], outputDir)
  const read = (path) => readFileSync(`${outputDir}/${path}`, 'utf8')
  const [, name, path] = /pin "(.+)", to: "(.+)"/.exec(read('config/importmap.rb'))
  site.routes[`/${path}`] = { headers: SCRIPT, body: compile(path) }
  await site.open(
    form(),
    `<script type="importmap">${JSON.stringify({ imports: { [name]: `/${path}` } })}</script>
    <script type="module">${read('app/javascript/application.js')}</script>`,
  )
  await ui.add('items', 'A')
  expect(await ui.submitted()).toEqual(['A@'])
})
