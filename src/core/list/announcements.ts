import { speak } from '../feedback/announcer.js'
import { type Facts, fillIn, MESSAGES, type Messages, messageFor } from '../feedback/messages.js'
import { listOf } from './instances.js'

export function announceKey(container: HTMLElement, key: keyof Messages, messages: Messages, facts: Facts): void {
  speak(container, fillIn(messageFor(key, messages, !!facts.label), facts, container))
}

/** For plugins, which hand over a text. One of the list's own still gets its form for a named row. */
export function announce(container: HTMLElement, message: string, facts: Facts): void {
  const messages = listOf(container)?.options.messages ?? MESSAGES
  const key = (Object.keys(MESSAGES) as (keyof Messages)[]).find((it) => messages[it] === message)
  if (key) announceKey(container, key, messages, facts)
  else speak(container, fillIn(message, facts, container))
}
