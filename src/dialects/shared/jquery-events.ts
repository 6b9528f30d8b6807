import { safe } from '../../plugin.js'

type Arguments = (event: JQuery.TriggeredEvent, native: CustomEvent, $: JQueryStatic) => unknown[]

/** The page's own jQuery, if it has one. */
export function pageJQuery(): JQueryStatic | undefined {
  return (window as { jQuery?: JQueryStatic }).jQuery
}

/**
 * Gives the jQuery listeners of a native event the extra arguments that they were written for, such as the row in
 * `on('cocoon:after-insert', (event, row) => …)`. Triggering a jQuery event as well would call each of them twice.
 */
export function adaptListeners(type: string, extraArguments: Arguments, $ = pageJQuery()): void {
  if (!$) return
  const special = $.event.special as Record<string, object>
  special[type] ??= {
    handle(
      this: Element,
      event: JQuery.TriggeredEvent & { handleObj: { handler: CallableFunction } },
      ...given: unknown[]
    ) {
      const native = event.originalEvent
      const extra = native instanceof CustomEvent ? extraArguments(event, native, $) : given
      return Reflect.apply(event.handleObj.handler, this, [event, ...extra])
    },
  }
}

/**
 * A `data-` attribute, unless the page has overridden it, as in `$(link).data('association-insertion-method',
 * 'prepend')`. `$(link).data(name)` would cache the attribute, so this reads through `$.data`.
 */
export function setting(element: Element, name: string): unknown {
  return pageJQuery()?.data(element, name) ?? safe(element).getAttribute(`data-${name}`) ?? undefined
}

export function textSetting(element: Element, name: string): string {
  return `${setting(element, name) ?? ''}`
}
