import { closest } from '../dom/nodes.js'

type ConfirmMethod = (message: string, form: HTMLElement | undefined, submitter: HTMLElement) => Promise<boolean>

/** Asks a question in the dialog that the page has given Turbo, or else in the browser's. */
export function confirmAsTurboDoes(message: string, trigger: HTMLElement): boolean | Promise<boolean> {
  const { Turbo } = window as { Turbo?: { config?: { forms?: { confirm?: ConfirmMethod } } } }
  const method = Turbo?.config?.forms?.confirm
  return method ? method(message, closest(trigger, 'form'), trigger) : confirm(message)
}
