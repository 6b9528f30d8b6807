import { bundle } from './bundle.js'
import { documentOf, FULL } from './site.js'

/** Serves a page with the full script, in which `playScenario` works. Returns its address. */
export async function serveRandomPage(site) {
  const body = await bundle('src/testing/random/play.ts', 'random')
  site.routes['/random.js'] = { headers: { 'content-type': 'text/javascript; charset=utf-8' }, body }
  site.routes['/random'] = documentOf('', `${FULL}<script src="/random.js"></script>`)
  return `${site.url}/random`
}

/** Runs in the page. */
export const playScenario = (scenario) => random.play(scenario, Cocooned)
