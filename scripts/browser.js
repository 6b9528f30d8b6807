import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The full path of the first of these programs that is on PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable)
}

export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** Chromium without its window. It opens a page several times faster. */
export const HEADLESS_SHELL = 'chromium-headless-shell'

/** Undefined leaves the choice to Playwright, which then uses its own download. */
export function findChromium() {
  return (
    process.env.CHROMIUM_PATH ||
    which(HEADLESS_SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable')
  )
}
