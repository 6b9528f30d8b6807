import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { run } from './package.js'

/** A code block, and the file that the sentence before it names, if it does. */
const STEP = /(?:([Aa]dd to )?`([\w./]+)`:\n\n(?:<!--.*\n)?)?```(\w+)\n([\s\S]*?)```/g

/** Gives an app the built package, as `npm install` would. */
export function installIn(app) {
  mkdirSync(join(app, 'node_modules/cocooned-ts'), { recursive: true })
  symlinkSync(resolve('dist'), join(app, 'node_modules/cocooned-ts/dist'))
}

/** Does what a page says under a heading: runs its commands, and writes or adds to its files. `adapt` may change its text first. */
export function follow(page, heading, app, adapt = String) {
  const [section] = readFileSync(page, 'utf8')
    .split(`# ${heading}\n`)[1]
    .split(/\n##+ /)
  for (const [, isAddition, file, language, code] of adapt(section).matchAll(STEP)) {
    if (language === 'sh') {
      run(app, 'sh', '-ec', code)
    } else {
      if (!file) throw new Error(`${page} does not say where this goes: ${code}`)
      mkdirSync(dirname(join(app, file)), { recursive: true })
      ;(language === 'diff' ? patch : isAddition ? appendFileSync : writeFileSync)(join(app, file), code)
    }
  }
}

function patch(path, diff) {
  const [before, after] = [/^\+.*\n/gm, /^-.*\n/gm].map((others) => diff.replace(others, '').replace(/^./gm, ''))
  const text = readFileSync(path, 'utf8')
  if (!text.includes(before)) throw new Error(`${path} does not have these lines: ${before}`)
  writeFileSync(
    path,
    text.replace(before, () => after),
  )
}
