import { ineffectiveAllowedMethod } from '../../diagnostics/catalogue/packages.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { javaPattern } from '../java-pattern.js'
import type { AllowedMethods } from '../model.js'
import type { Package, Resolution } from './package.js'

const wildcard = /\*|\{\d\}/

/** An action that lists methods is held to its list, even in a package without strict method invocation. */
export function allowedMethods(
  own: readonly Located[] | undefined,
  owner: Package,
  { dialect, report }: Resolution,
): AllowedMethods {
  const isStrict = owner.declaration.strictMethodInvocation ?? (dialect === 'struts-7' || dialect === 'struts-2.5')
  const names = new Set<string>()
  const patterns: RegExp[] = []
  if (!isStrict && !own) return { any: true, names, patterns }

  for (const { text, position } of [...owner.globalAllowedMethods, ...(own ?? [])]) {
    const isRegex = text.startsWith('regex:')
    if (!isRegex && !wildcard.test(text)) names.add(text)
    else if (!isRegex && isStrict) report(ineffectiveAllowedMethod(position, text))
    else {
      const source = isRegex ? text.slice('regex:'.length) : `\\Q${text.split(wildcard).join('\\E[\\w$]*\\Q')}\\E`
      const pattern = javaPattern({ text: source, position }, report)
      if (pattern) patterns.push(pattern)
    }
  }
  return { any: false, names, patterns }
}
