// Installs what is missing: always the npm packages, and on request a `browser`, the `libraries` of e2e/interop, or its
// `servers` and engines.
// With `build`, it installs the packages only if there are none: npm also builds at the end of its own install.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findChromium, HEADLESS_SHELL, isExecutable, which } from './browser.js'
import { CONDA_PACKAGES, condaPrefix } from './conda.js'
import { TRIXIE_PACKAGES, TRIXIE_ROOT } from './trixie.js'

const DEBIAN_PACKAGES = [
  ...['ruby-rails', 'ruby-sqlite3', 'puma', 'ruby-cocoon', 'ruby-nested-form', 'ruby-sprockets', 'ruby-terser'],
  ...['libjs-prototype', 'python3-django', 'python3-django-crispy-forms', 'default-jdk-headless', 'libspring-web-java'],
  ...['php-cli', 'php-mbstring', 'php-xml', 'php-twig', 'php-sqlite3', 'php-doctrine-orm', 'php-laravel-framework'],
  ...['form', 'twig-bridge', 'translation', 'validator', 'framework-bundle', 'twig-bundle'].map(
    (name) => `php-symfony-${name}`,
  ),
  ...['sassc', 'firefox-esr', 'webkit2gtk-driver', 'xvfb', 'xauth', 'rubocop', 'mmdebstrap'],
]
const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version')

function fail(message) {
  console.error(`setup: ${message}`)
  process.exit(1)
}

function run(command, cwd = '.') {
  console.error(`setup: running ${command}${cwd === '.' ? '' : ` in ${cwd}`}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  if (spawnSync(command, { cwd, shell: true, stdio: ['inherit', process.stderr, 'inherit'], env }).status !== 0)
    fail(`"${command}" failed`)
}

function aptInstall(packages) {
  run('apt-get update -qq')
  run(`apt-get install -y -qq --no-install-recommends ${packages.join(' ')}`)
}

function installPackages(folder) {
  const modified = (path) => statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
  if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
    // `npm pack --dry-run` hands its flag down, and has to build all the same.
    run('npm ci --include=dev --ignore-scripts --no-dry-run', folder)
  }
}

async function installBrowser() {
  const { chromium } = await import('@playwright/test')
  const find = () => findChromium() ?? chromium.executablePath()
  if (!isExecutable(find())) {
    if (process.env.CHROMIUM_PATH) fail(`CHROMIUM_PATH is ${find()}, which is no program`)
    console.log('setup: found no Chromium in CHROMIUM_PATH or on PATH')
    if (canUseApt) aptInstall(['chromium', HEADLESS_SHELL, 'fonts-dejavu-core'])
    else run('npx playwright install chromium')
  } else if (canUseApt && !process.env.CHROMIUM_PATH && which('chromium') && !which(HEADLESS_SHELL)) {
    aptInstall([HEADLESS_SHELL])
  }
  console.log(`setup: using ${find()}`)
}

function installServers() {
  if (!which('dpkg-query')) fail(`the interop suite needs Debian's ${DEBIAN_PACKAGES.join(', ')}`)
  const isInstalled = (name) => `${spawnSync('dpkg-query', ['-s', name]).stdout}`.includes('install ok installed')
  const missing = DEBIAN_PACKAGES.filter((name) => !isInstalled(name))
  if (missing.length === 0) return
  if (!canUseApt) fail(`first run: sudo apt-get install ${missing.join(' ')}`)
  aptInstall(missing)
}

/** The mirror that apt takes Debian itself from. Its lists are empty on a new machine, until an update. */
function debianMirror() {
  const query = ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian']
  const find = () => `${spawnSync('apt-get', query).stdout}`.split('\n')[0]
  if (!find()) run('apt-get update -qq')
  return find() || fail("found no Debian mirror in apt's sources")
}

function installTrixie() {
  if (existsSync(TRIXIE_ROOT)) return
  if (!canUseApt) fail('first run: sudo node scripts/setup.js servers')
  // It gets its name when it is whole, so that an interrupted run is not taken for a finished one.
  const partial = `${TRIXIE_ROOT}.${process.pid}`
  mkdirSync(dirname(partial), { recursive: true })
  run(`mmdebstrap --variant=apt --include=${TRIXIE_PACKAGES} trixie ${partial} '${debianMirror()}'`)
  renameSync(partial, TRIXIE_ROOT)
}

function installFromConda() {
  for (const [name, packages] of Object.entries(CONDA_PACKAGES)) {
    // A prefix cannot be renamed, so a file says that it is whole.
    const marker = join(condaPrefix(name), 'is-complete')
    if (existsSync(marker)) continue
    if (!which('micromamba'))
      fail(`first install micromamba, with which the interop suite gets ${packages.join(', ')} from conda-forge`)
    run(`micromamba create -q -y -p ${condaPrefix(name)} --override-channels -c conda-forge ${packages.join(' ')}`)
    writeFileSync(marker, '')
  }
}

if (!process.argv.includes('build') || !existsSync('node_modules/vite')) installPackages('.')
if (process.argv.includes('browser')) await installBrowser()
if (process.argv.includes('libraries')) installPackages('e2e/interop')
if (process.argv.includes('servers')) {
  installServers()
  installTrixie()
  installFromConda()
}
