import { missingMessage } from '../diagnostics/catalogue/expressions.js'
import { type Located, locator } from '../diagnostics/diagnostic.js'
import { searchSources } from '../expressions/application-texts.js'
import type { Build } from '../link/build.js'
import { messagesByKey } from './bundle-files.js'

/** The messages that a key may find. The bundle of a property's class has `user.name` as `name`. */
export function messagesFor(build: Build, key: string): readonly Located[] {
  const messages = messagesByKey(build)
  const exact = messages.get(key) ?? messages.get(key.replace(/\[[^[\]]*\]/g, '[*]'))
  if (exact) return exact
  const ofProperty = messages.get(key.slice(key.indexOf('.') + 1)) ?? []
  return ofProperty.filter(({ position }) => /(?:^|\/)\p{Lu}[^/]*$/u.test(position.file))
}

export const hasKey = (build: Build, key: string): boolean => messagesFor(build, key).length > 0

/** Warns of a literal key that no bundle has. */
export function checkKey(build: Build, key: Located): boolean {
  const isKnown = hasKey(build, key.text)
  if (!isKnown) build.report(missingMessage(key.position, key.text, messagesByKey(build).keys()))
  return isKnown
}

const textCall = /\b(?:this\.getText|textFor)\(/
// With a default text, a missing key is no mistake.
const literalKey =
  /(?<=\b(?:this\.getText\(|textFor\(\s{0,40}[\w.]{1,40},)\s{0,40})(['"])([^'"\\\n]+)\1\s*(?:\)|,\s*\[)/g

function literalKeys(text: string, path: string): Located[] {
  if (!textCall.test(text)) return []
  const locate = locator(path, text)
  return [...text.matchAll(literalKey)].flatMap(({ index, 2: key = '' }) => {
    const line = text.slice(text.lastIndexOf('\n', index) + 1, index)
    return /^\s*\/?\*|\/\//.test(line) ? [] : { text: key, position: locate(index) }
  })
}

/** Checks `this.getText('key')` and `textFor(context, 'key')` in the application's sources. */
export function checkKeysInSources(build: Build): void {
  if (build.classes.mentions(textCall)) for (const key of searchSources(build, literalKeys)) checkKey(build, key)
}
