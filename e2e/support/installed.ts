import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

/** Where a package's file is: among the project's packages, or else among the interop suite's. */
export function installed(path) {
  const own = resolve('node_modules', path)
  return existsSync(own) ? own : resolve('e2e/interop/node_modules', path)
}
