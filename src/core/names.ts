/** Matches a prefix that ends in an index, or in the placeholder of one. */
export const INDEXED = /[[-](\d+|new_\w+|[A-Z_]+|__\w+__)]?$/
const RECORD = /(\[\d*|_attributes(]\[[^\]]+)?)]$|-\d+$/

export function nameOf(field: Element): string {
  return field.getAttribute('name') ?? ''
}

/** Splits `list[items][3][title]`, or Django's `items-3-title`, into its prefix and its last segment. */
export function split(name: string): [prefix: string, segment: string] {
  const [, prefix = '', segment = ''] = /^(.+)\[([^\]]+)]$/.exec(name) ?? /^(.+-\w+)-(\w+)$/.exec(name) ?? []
  return [prefix, segment]
}

export function join(prefix: string, segment: string): string {
  return /-\d+$/.test(prefix) ? `${prefix}-${segment}` : `${prefix}[${segment}]`
}

/**
 * The prefix of the row that has these fields: the shortest that is deeper than its parent's.
 * One that reads like a record wins, because a row may hold strays such as `list[primary_item]`.
 */
export function commonPrefix(names: string[], parent: string): string {
  const prefixes = names
    .map((name) => split(name)[0])
    .filter((prefix) => !parent.startsWith(prefix))
    .sort((a, b) => a.length - b.length)
  return prefixes.find((prefix) => RECORD.test(prefix)) ?? prefixes[0] ?? ''
}

/** Puts a template's prefix under the row it is used in, so one template can serve many parents. */
export function rebase(prefix: string, parent: string): string {
  const inner = prefix.split('[')
  const outer = parent.split('[')
  const isIndex = (segment: string): boolean => /^\d+]$/.test(segment)

  if (inner.length > outer.length + 1 && outer.every((segment, i) => segment === inner[i] || isIndex(segment))) {
    return [parent, ...inner.slice(outer.length)].join('[')
  }
  const isRecursive = outer.includes(inner.at(-2) as string, 1)
  return isRecursive ? [parent, ...inner.slice(-2)].join('[') : prefix
}
