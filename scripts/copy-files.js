// Puts the files that need no building into dist/.
import { cpSync, writeFileSync } from 'node:fs'

cpSync('src/cocooned.css', 'dist/cocooned.css')
cpSync('node_modules/sortablejs/LICENSE', 'dist/min/sortablejs.LICENSE.txt')

// dist/cjs is for Jest. Bundlers and Node load the ES modules even through `require`, so that a page has one core.
cpSync('dist/types', 'dist/cjs/types', { recursive: true })
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')
