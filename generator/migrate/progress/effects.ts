import { type Code, type Declaration, type Import, isIdentifier } from '../../../templates/code.js'
import { fingerprint } from '../../../templates/fingerprint.js'
import { type Origin, originOf } from '../../link/origins.js'

/** What a piece of generated code does by itself. */
export interface Effects {
  /** The names of the members that it reads, sets or calls. */
  readonly members: Set<string>
  /** The application's exports that it uses as values, and whether with `new`. */
  readonly imports: (readonly [Import, isMade: boolean])[]
  readonly origins: Origin[]
  /** The text of each call by which it runs another action or URL. */
  readonly dispatches: string[]
  readonly declarations: Set<Declaration>
}

const dispatchers = new Set(['forward', 'includeResponse', 'embedAction', 'chainToName'])
const known = new WeakMap<Code, Effects>()

export function effectsOf(fragment: Code): Effects {
  const cached = known.get(fragment)
  if (cached) return cached
  const effects: Effects = { members: new Set(), imports: [], origins: [], dispatches: [], declarations: new Set() }
  let previous = ''
  const visit = (current: Code, around: Code): void => {
    const origin = originOf(current)
    if (origin) effects.origins.push(origin)
    for (const part of current.parts) {
      if (part.kind === 'nested') visit(part.code, current)
      else if (part.kind === 'declaration' && !part.typeOnly) effects.declarations.add(part)
      else if (part.kind === 'import' && !part.typeOnly) {
        if (part.from.startsWith('./')) effects.imports.push([part, previous.endsWith('new ')])
        else if (dispatchers.has(part.name)) effects.dispatches.push(fingerprint(around))
      } else if (part.kind === 'verbatim' && previous.endsWith('.') && isIdentifier(part.text))
        effects.members.add(part.text)
      else if (part.kind === 'syntax')
        for (const [, name = ''] of part.text.matchAll(/\baction\.(\w+)/g)) effects.members.add(name)
      if (part.kind !== 'nested') previous = 'text' in part ? part.text : ''
    }
  }
  visit(fragment, fragment)
  known.set(fragment, effects)
  return effects
}
