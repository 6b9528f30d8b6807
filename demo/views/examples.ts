import { attributes, type Content, type Html, html, raw } from '../../src/server/index.js'
import { page } from './layout.js'

export interface Example {
  name: string
  title: string
  description: string
  source: string
  /** Returns the source as markup, with classes for its colours. */
  highlight(): string
}

const HEAD = html`<link rel="stylesheet" href="/public/examples.css">
  <link rel="stylesheet" href="/examples/highlight.css">
  <script type="module" src="/public/example.js"></script>`
const LINKS = html`<a href="/">Recipe editor</a><a href="/examples">Examples</a>`

export function examplesIndex(all: Example[]): Html {
  const card = ({ name, title, description }: Example): Html =>
    html`<li><a href="/examples/${name}">${title}</a><p>${description}</p></li>`
  return framed(
    'Examples',
    html`<h1>Examples</h1>
      <p>Each is one HTML file. Its first lines say which packages it needs. Save it beside your <code>node_modules</code>, and open it in a browser.</p>
      <ul class="cards">${all.map(card)}</ul>`,
  )
}

export function examplePage({ name, title, description, highlight }: Example, all: Example[]): Html {
  const link = (it: Example): Html =>
    html`<a ${attributes({ href: `/examples/${it.name}`, 'aria-current': it.name === name && 'page' })}>${it.title}</a>`
  return framed(
    title,
    html`<h1>${title}</h1>
      <p>${description}</p>
      <div class="columns">
        <div>
          <h2>Try it <a href="/examples/${name}.html">Open by itself</a></h2>
          <iframe src="/examples/${name}.html" title="${title}"></iframe>
          <h2>What it would submit</h2>
          <p id="outcome" role="status"></p>
          <pre id="submitted"></pre>
        </div>
        <div>
          <h2 id="source">Source <a href="/examples/${name}.html" download>Download ${name}.html</a></h2>
          <pre class="source" tabindex="0" role="region" aria-labelledby="source"><code>${raw(highlight())}</code></pre>
        </div>
      </div>
      <h2>More examples</h2>
      <nav aria-label="Examples">${all.map(link)}</nav>`,
  )
}

function framed(title: string, content: Content): Html {
  return page(title, HEAD, html`<nav aria-label="Demo">${LINKS}</nav>`, html`<main class="examples">${content}</main>`)
}
