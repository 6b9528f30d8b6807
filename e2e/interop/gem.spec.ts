import { spawnSync } from 'node:child_process'
import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { IN_TRIXIE, TRIXIE_ROOT } from '../../scripts/trixie.js'

/** Debian has sprockets-rails only beside Rails 6.1, Propshaft only beside 7.2, and no importmap-rails. */
const SYSTEMS = [
  { rails: '6.1', pipeline: 'sprockets-rails', root: '/', prefix: [] },
  { rails: '7.2', pipeline: 'propshaft', root: TRIXIE_ROOT, prefix: IN_TRIXIE },
]

/** How an app gets the gem: the commands, its line in the Gemfile, and where Bundler then keeps it. */
const SOURCES = {
  'a built .gem': {
    commands: 'cd repo/rails && gem build && gem install --local --no-document *.gem',
    line: 'gem "cocooned_ts"',
    folder: /\/gems\/gems\/cocooned_ts-[\d.]+$/,
  },
  'a git URL': {
    commands: 'cd repo && git init && git add . && git -c user.name=Test -c user.email=test@example.com commit -m Copy',
    line: 'gem "cocooned_ts", git: "file://#{Dir.home}/repo"',
    folder: /\/gems\/bundler\/gems\/repo-\w+\/rails$/,
  },
}

const NEW_APP = `ruby -r logger -r rails/cli -e '' -- new app --minimal --skip-javascript --skip-bundle --skip-git --skip-listen`
const TEST_FILES = readdirSync('rails/test', { recursive: true, encoding: 'utf8' }).filter((it) =>
  /^(?!support\/).*_test\.rb$/.test(it),
)

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8')

function output([program, ...args]: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' })
  expect(status, `${args.at(-1)}\n${error ?? stdout + stderr}`).toBe(0)
  return stdout
}

base('RuboCop passes all Ruby in the project', () => {
  output(['rubocop', '--cache', 'false', '--format', 'emacs'])
  const ruby = output(['git', 'ls-files', '*.rb', '*.ru', '*.gemspec']).trim().split('\n')
  expect(output(['rubocop', '--list-target-files']).split('\n')).toEqual(expect.arrayContaining(ruby))
})

for (const { rails, pipeline, root, prefix } of SYSTEMS) {
  /** A home folder in the system, with the gem in `repo/rails`. `sh` runs there, and installs gems nowhere else. */
  const test = base.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    home: async ({}, use) => {
      const folder = mkdtempSync(join(root, 'tmp/cocooned-'))
      const home = join('/', folder.slice(root.length))
      const env = ['env', '-i', `HOME=${home}`, `GEM_HOME=${home}/gems`, 'PATH=/usr/bin:/bin', 'LANG=C.UTF-8']
      cpSync('rails', join(folder, 'repo/rails'), { recursive: true })
      await use({ folder, sh: (commands: string) => output([...prefix, ...env, 'sh', '-c', `cd && ${commands}`]) })
      rmSync(folder, { recursive: true })
    },
  })

  /** Makes a new app with the gem, offline: its Gemfile names no server. Returns what runs `bin/rails` in production. */
  function newApp({ folder, sh }, source: (typeof SOURCES)[keyof typeof SOURCES]): (task: string) => string {
    sh(NEW_APP)
    const gems = ['rails', 'sqlite3', pipeline].map((name) => `gem "${name}"\n`)
    writeFileSync(join(folder, 'app/Gemfile'), gems.join('') + source.line)
    sh(source.commands)
    sh('cd app && bundle install --local')
    return (task) => sh(`cd app && RAILS_ENV=production bin/rails ${task}`)
  }

  test.describe(`on Rails ${rails}`, () => {
    for (const suite of new Set(TEST_FILES.map(dirname))) {
      test(`the gem's tests pass in ${suite}`, ({ home: { sh } }) => {
        const files = TEST_FILES.filter((it) => dirname(it) === suite)
        const requires = files.map((it) => `-r ./test/${it}`).join(' ')
        const report = sh(`cd repo/rails && ruby -I lib -I test ${requires} -e 'puts "Rails #{ActiveSupport.version}"'`)
        const written = files.flatMap((it) => read('rails/test', it).match(/^\s*(test "|def test_)/gm) ?? [])
        const [, runs] = /^(\d+) runs, \d+ assertions, 0 failures, 0 errors, 0 skips$/m.exec(report) ?? []
        expect(report).toContain(`Rails ${rails}.`)
        expect(Number(runs), report).toBeGreaterThanOrEqual(Math.max(written.length, 1))
      })
    }

    for (const [name, source] of Object.entries(SOURCES)) {
      test(`a new app with ${pipeline} installs the gem from ${name}, and its list works`, async ({ home, page }) => {
        const app = join(home.folder, 'app')
        const run = newApp(home, source)
        expect(() => run('generate cocooned_ts:install --plugins sort')).toThrow('The plugins are drag')
        run('generate cocooned_ts:install --plugins drag --languages de')
        run('assets:precompile')
        cpSync('e2e/interop/gem/report.rb', join(app, 'report.rb'))
        const report = JSON.parse(run('runner report.rb').trim().split('\n').at(-1))
        expect(report.rails).toMatch(new RegExp(`^${rails}\\.`))
        expect(report.gem).toMatch(source.folder)

        await page.route('**/*', (route) => {
          const { pathname } = new URL(route.request().url())
          if (pathname !== '/') return route.fulfill({ path: join(app, 'public', pathname) })
          return route.fulfill({ contentType: 'text/html; charset=utf-8', body: report.page })
        })
        await page.goto('http://localhost/')
        await page.evaluate(() => document.documentElement.setAttribute('lang', 'de'))
        await page.getByRole('button', { name: 'Add stop' }).click()
        await expect(page.locator('[aria-live]').first()).toContainText('hinzugefügt')
        const names = await page.evaluate(() => [...new FormData(document.forms[0]).keys()])
        expect(names).toContainEqual(expect.stringMatching(/^trip\[stops_attributes\]\[\d+\]\[_destroy\]$/))
        const sheet = await page.locator('link[href*=cocooned-ts]').getAttribute('href')
        expect(read(app, 'public', sheet)).toContain('data-cocooned-trigger')
      })
    }

    test(`${pipeline} precompiles every file that the generator pins`, ({ home }) => {
      const app = join(home.folder, 'app')
      const run = newApp(home, SOURCES['a built .gem'])
      const compiled = (): string[] => {
        run('assets:precompile')
        const files = readdirSync(join(app, 'public/assets'), { recursive: true, encoding: 'utf8' })
        return files.map((it) => it.replace(/-[\da-f]{8,}\./, '.'))
      }
      // Sprockets would hand the modules to the compressor of an app that has no use for them.
      if (pipeline === 'sprockets-rails') expect(compiled().filter((it) => it.startsWith('cocooned-ts/'))).toEqual([])

      // This stands in for importmap-rails, which looks each pin up among the compiled assets.
      appendFileSync(join(app, 'config/application.rb'), 'module Importmap; class Engine; end; end\n')
      writeFileSync(join(app, 'config/importmap.rb'), '')
      run('generate cocooned_ts:install --plugins drag,paste,cocoon --languages de')
      const pins = [...read(app, 'config/importmap.rb').matchAll(/to: "(.+)"/g)].map(([, path]) => path)
      expect(pins).toHaveLength(6)
      expect(compiled()).toEqual(expect.arrayContaining(pins))
    })
  })
}
