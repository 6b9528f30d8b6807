import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'

export const gzippedSize = (file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length
