/** Markup that is safe to send as it is. */
export class Html {
  readonly #markup: string

  constructor(markup: string) {
    this.#markup = markup
  }

  toString(): string {
    return this.#markup
  }
}

/** Anything but `Html` is escaped. `false`, `null` and `undefined` leave nothing. */
export type Content = Html | string | number | false | null | undefined | readonly Content[]
export type HtmlAttributes = Record<string, string | number | boolean | null | undefined>

export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(strings.map((text, i) => text + render(values[i])).join(''))
}

/** Marks markup from another template engine as safe, so that it is not escaped. */
export function raw(markup: string): Html {
  return new Html(markup)
}

/** `true` gives a bare attribute. `false`, `null` and `undefined` give none. */
export function attributes(values: HtmlAttributes): Html {
  const present = Object.entries(values).filter(([, value]) => value !== false && value != null)
  const rendered = present.map(([name, value]) =>
    value === true ? validName(name) : `${validName(name)}="${render(String(value))}"`,
  )
  return raw(rendered.join(' '))
}

export function element(tag: string, values: HtmlAttributes, content: Content): Html {
  return html`<${validName(tag)} ${attributes(values)}>${content}</${tag}>`
}

function validName(name: string): string {
  if (!/^[a-z@:][\w@:.-]*$/i.test(name)) throw new TypeError(`${JSON.stringify(name)} is no tag or attribute name`)
  return name
}

function render(content: Content): string {
  if (content instanceof Html) return content.toString()
  if (Array.isArray(content)) return content.map(render).join('')
  if (content === false || content == null) return ''
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
