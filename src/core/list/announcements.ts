import { speak } from '../feedback/announcer.js'
import { languageAt } from '../feedback/language.js'
import { type Facts, fillIn, MESSAGES, type Messages, messageFor } from '../feedback/messages.js'
import { listOf } from './instances.js'

export function announceKey(container: HTMLElement, key: keyof Messages, messages: Messages, facts: Facts): void {
  const message = messageFor(key, messages, !!facts.label)
  say(container, message, facts, message !== messageFor(key, MESSAGES, !!facts.label))
}

/** For plugins, which hand over a text. One of the list's own still gets its form for a named row. */
export function announce(container: HTMLElement, message: string, facts: Facts): void {
  const messages = listOf(container)?.options.messages ?? MESSAGES
  const key = (Object.keys(MESSAGES) as (keyof Messages)[]).find((it) => messages[it] === message)
  if (key) announceKey(container, key, messages, facts)
  else
    say(
      container,
      message,
      facts,
      Object.values(messages).some((text) => !Object.values(MESSAGES).includes(text)),
    )
}

/** A page's own words are in the language of their list. Our English ones need not be. */
function say(container: HTMLElement, message: string, facts: Facts, isTranslated: boolean): void {
  speak(container, fillIn(message, facts, container), isTranslated ? languageAt(container) : undefined)
}
