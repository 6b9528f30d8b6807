// Shrinks the source maps in dist/, which would otherwise be two thirds of the package.
// Each source is written once, to dist/sources/, and the maps lead to its lines, without columns or names.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { decode, encode } from '@jridgewell/sourcemap-codec'

/** Keeps a segment only where the code passes to another line of the sources. */
function byLine(segments) {
  return segments
    .filter(([, source, line], i) => i === 0 || source !== segments[i - 1][1] || line !== segments[i - 1][2])
    .map(([column, source, line]) => (source === undefined ? [column] : [column, source, line, 0]))
}

/** Moves a map's sources into files. A module that exists only during the build differs by entry, and stays inside. */
function shareSources({ sources, sourcesContent }, folder) {
  for (const [i, source] of sources.entries()) {
    const original = posix.join(folder, source)
    if (!existsSync(original)) continue
    const copy = posix.join('dist/sources', original.replace(/^src\/|.*node_modules\//, ''))
    mkdirSync(dirname(copy), { recursive: true })
    writeFileSync(copy, sourcesContent[i])
    sources[i] = posix.relative(folder, copy)
    sourcesContent[i] = null
  }
}

for (const name of readdirSync('dist', { recursive: true }).filter((it) => it.endsWith('.map'))) {
  const path = join('dist', name)
  const map = JSON.parse(readFileSync(path, 'utf8'))
  shareSources(map, dirname(path).replaceAll('\\', '/'))
  writeFileSync(path, JSON.stringify({ ...map, names: [], mappings: encode(decode(map.mappings).map(byLine)) }))
}
