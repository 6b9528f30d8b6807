import { speak } from '../feedback/announcer.js'
import { type Facts, MESSAGES, type Messages, messageFor } from '../feedback/messages.js'
import { listOf } from './instances.js'

/** Announces one of the list's own messages, such as `moved`. */
export function announceKey(container: HTMLElement, key: keyof Messages, messages: Messages, facts: Facts): void {
  const message = messageFor(key, messages, !!facts.label)
  speak(container, message, facts, message !== messageFor(key, MESSAGES, !!facts.label))
}

/** Announces a plugin's text. If that is one of the list's own, such as `messages.moved`, a named row gets `movedNamed`. */
export function announce(container: HTMLElement, message: string, facts: Facts): void {
  const messages = listOf(container)?.options.messages ?? MESSAGES
  const key = (Object.keys(MESSAGES) as (keyof Messages)[]).find((it) => messages[it] === message)
  const isTranslated = Object.values(messages).some((text) => !Object.values(MESSAGES).includes(text))
  if (key) announceKey(container, key, messages, facts)
  else speak(container, message, facts, isTranslated)
}
