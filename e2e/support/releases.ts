import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'

const COMMITS = { '0.2.0': '95edc2b', '0.3.0': '6b94ffd', '0.4.0': 'b4934dd', '0.5.0': '3fcfa81', '0.6.0': 'abfb4f0' }
export const LAST_RELEASE = '0.6.0'

const CACHE = 'node_modules/.cache'

/** Builds a release from git's history, unless that has been done. Returns the address of its dist/ on the test site. */
export function releaseOf(version) {
  const folder = `${CACHE}/cocooned-${COMMITS[version]}`
  if (!existsSync(folder)) build(COMMITS[version], folder)
  return `/${folder}/dist`
}

/** The folder gets its name last, so a build that was cut short is never taken for a whole one. */
function build(commit, folder) {
  mkdirSync(CACHE, { recursive: true })
  const draft = mkdtempSync(`${CACHE}/draft-`)
  try {
    execSync(`git archive --output=${draft}/source.tar ${commit}`)
    // A release is built with the packages that it had.
    execSync('tar -xf source.tar && npm ci --include=dev --ignore-scripts && npx vite build', {
      cwd: draft,
      stdio: 'pipe',
    })
    rmSync(`${draft}/node_modules`, { recursive: true })
    if (!existsSync(folder)) renameSync(draft, folder)
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
}
