import uglify from 'uglify-js'
import { minifySync } from 'vite'

/** Properties that no page or plugin can reach, so that the minifier may rename them. None may be the DOM's. */
const INTERNAL = `roster census live boxed isPlain hasLooseTriggers shown isFirst isLast isFull isAtMin noticeChanges
  callPlugins publish onCommit current latest prune roots emit record commit refuse lost isTyped
  fragment isMistakenFor history reconnect pieces instances wasReset
  readings tags spell agrees attempts meanings texts exact factsAt byPlace openFor fits isOpen isHeading notes answers words press
  stepFor renderedFrom sources putBack tell orders separator markup flagsFieldBeforeLink keepsNewRow`

/** Minifies with Vite's own minifier and then with UglifyJS, whose names gzip better. That is slow, and saves about 2%. */
export function squeeze(source: string, fileName: string): { code: string; map: string } {
  const first = minifySync(fileName, source, { sourcemap: true, compress: { target: 'es2022' } })
  const { code, map, error } = uglify.minify(first.code, {
    sourceMap: { content: JSON.stringify(first.map) as never },
    toplevel: true,
    compress: { passes: 3, inline: 1, varify: false, join_vars: false, comparisons: false, pure_getters: false },
    mangle: {
      properties: { regex: new RegExp(`^(${INTERNAL.split(/\s+/).join('|')})$`), builtins: true, domprops: true },
    },
  } as uglify.MinifyOptions)
  if (error) throw error
  return { code, map }
}
