// Builds, unless dist/ is newer than all that it is made from. For an install from git, npm runs `prepare` twice.
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'

const LAST_BUILT = 'dist/cjs/package.json'
const SETTINGS = ['package.json', 'package-lock.json', 'vite.config.ts', 'tsconfig.json', 'tsconfig.build.json']

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const within = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`)]

if ([...SETTINGS, ...within('src'), ...within('scripts')].some((path) => modified(path) >= modified(LAST_BUILT))) {
  process.exitCode = spawnSync('npm run build', { shell: true, stdio: 'inherit' }).status ?? 1
}
