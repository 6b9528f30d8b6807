// Completes dist/cjs, which is for Jest. Bundlers and Node load the ES modules even through `require`, so that a page has one core.
import { cpSync, writeFileSync } from 'node:fs'

cpSync('dist/types', 'dist/cjs/types', { recursive: true })
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')
