import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { resolve } from 'node:path'

/** The commit of the last release. */
const COMMIT = process.env.BENCH_RELEASE ?? '95edc2b'
export const RELEASE = `node_modules/.cache/cocooned-${COMMIT}`

/** Builds the last release from git's history, unless that has been done. */
export function buildRelease() {
  if (existsSync(`${RELEASE}/dist/cocooned.full.min.js`)) return
  mkdirSync(RELEASE, { recursive: true })
  execSync(`git archive ${COMMIT} | tar -x -C ${RELEASE}`)
  if (!existsSync(`${RELEASE}/node_modules`)) symlinkSync(resolve('node_modules'), `${RELEASE}/node_modules`)
  execSync('npx vite build', { cwd: RELEASE })
}
