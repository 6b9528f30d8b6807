import { attributes, type Content, type Html, html } from '../../src/server/index.js'
import type { Draft } from '../recipe.js'

export function layout(title: string, content: Content, recipes: Draft[] = [], path = ''): Html {
  const link = (href: string, text: Content): Html =>
    html`<a ${attributes({ href, 'aria-current': href === path && 'page' })} dir="auto">${text}</a>`

  const scripts = html`<script src="/dist/cocooned.full.min.js"></script>
  <script type="module" src="/public/editor.js"></script>
  <script type="module" src="/public/panel.js"></script>`
  const links = html`<nav aria-label="Recipes">
      ${recipes.map(({ id, title }) => link(`/recipes/${id}`, title))}${link('/recipes/new', 'New recipe')}
    </nav>
    <nav aria-label="Demo" class="aside">${link('/examples', 'Examples to copy')}</nav>`
  return page(title, scripts, links, content)
}

export function page(title: string, head: Content, links: Content, content: Content): Html {
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · cocooned-ts demo</title>
  <link rel="icon" href="/public/icon.svg">
  <link rel="stylesheet" href="/public/style.css">
  ${head}
</head>
<body>
  <header>
    <strong>cocooned-ts</strong>
    ${links}
  </header>
  ${content}
</body>
</html>`
}

export function errorPage(message: string): Html {
  return layout(
    'Error',
    html`<main><h1>${message}</h1><p>Nothing was saved. Go back to return to your form.</p></main>`,
  )
}
