/** An expression for the page's first list. */
export const LIST = `Cocooned.getInstance(document.querySelector('[data-cocooned-container]'))`

/** A script that runs `code` on a `cocooned:` event, with the event's row as `node`. */
export const on = (type, code) =>
  `<script>addEventListener('cocooned:${type}', ({ detail: { node } }) => { ${code} })</script>`
