import type { ActionConfig } from '../config/model.js'
import { escapeRegExp } from '../shared/strings.js'
import type { Build } from './build.js'
import { choosableMethods, isAllowed } from './methods.js'
import type { NamePattern } from './name-pattern.js'
import { fillGroups, type Groups } from './substitute.js'
import { classNameOf } from './targets.js'

/** One way to fill the groups that pick the class and the method. */
export interface Variant {
  readonly groups: Groups
  /** The class does not define the method itself, or an empty group stands for `execute`. */
  readonly isImplied: boolean
}

export interface Expansion {
  /** The numbers of the groups that pick the class or the method, in order. */
  readonly decidedBy: readonly number[]
  readonly picksClass: boolean
  readonly variants: readonly Variant[]
}

/** Tries a wildcard action on every class and method that exists and is allowed. */
export function expandWildcard(build: Build, action: ActionConfig, { texts }: NamePattern): Expansion {
  const whole = texts.reduce((name, text, index) => `${name}{${index}}${text}`)
  const unknown: Groups = texts.map(() => undefined)
  const template = (text: string): string => fillGroups(text.replaceAll('{0}', whole), unknown)
  const className = classNameOf(action)
  const classTemplate = template(className.text)
  const methodTemplate = template(action.method?.text ?? '')
  const decidedBy = [...new Set([...referencesIn(classTemplate), ...referencesIn(methodTemplate)])].sort()
  const picksClass = referencesIn(classTemplate).length > 0
  if (decidedBy.length === 0) return { decidedBy, picksClass, variants: [{ groups: unknown, isImplied: false }] }

  const variants: Variant[] = []
  const classGroups = picksClass ? matches(classTemplate, build.wiring.names(), unknown) : [unknown]
  for (const groups of classGroups) {
    const owner = build.wiring.classOf({ ...className, text: fillGroups(classTemplate, groups) })
    if (!owner || owner.isAbstract) continue
    const remaining = fillGroups(methodTemplate, groups)
    const isFixed = referencesIn(methodTemplate).length === 0
    const allowed = isFixed
      ? { any: false, names: new Set([remaining || 'execute']), patterns: [] }
      : action.allowedMethods
    const methods = choosableMethods(owner, allowed)
    const names = [...methods.keys(), ...(methods.has('execute') && isAllowed(allowed, 'execute') ? [''] : [])]
    for (const filled of matches(remaining, names, groups)) {
      const name = fillGroups(remaining, filled)
      const isImplied = !isFixed && (name === '' || methods.get(name)?.origin === 'gusset')
      variants.push({ groups: filled, isImplied })
    }
  }
  return { decidedBy, picksClass, variants }
}

function referencesIn(template: string): number[] {
  return [...template.matchAll(/\{(\d)\}/g)].map((match) => Number(match[1]))
}

/** The groups that turn a template into each of the names that it can become. */
function matches(template: string, names: readonly string[], known: Groups): Groups[] {
  const seen = new Set<string>()
  const source = template.split(/\{(\d)\}/).map((piece, index) => {
    if (index % 2 === 0) return escapeRegExp(piece)
    if (seen.has(piece)) return `\\k<g${piece}>`
    seen.add(piece)
    // No dots, so a request cannot walk into another package.
    return `(?<g${piece}>[^./#]*?)`
  })
  const pattern = new RegExp(`^${source.join('')}$`)
  return names.flatMap((name) => {
    const match = pattern.exec(name)
    return match ? [known.map((text, index) => match.groups?.[`g${index}`] ?? text)] : []
  })
}
