import { build } from 'vite'

/** Bundles a module as a classic script, with its exports in the global `name`. */
export async function bundle(entry, name) {
  const lib = { entry, name, formats: ['iife'] }
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, lib },
  })
  return output[0].code
}
