import type { Code, Declaration } from './code.js'

const declarationIds = new WeakMap<Declaration, number>()
let lastId = 0

/** Equal for two fragments exactly when they print alike and refer to the same things. Never part of the output. */
export function fingerprint(fragment: Code): string {
  let text = ''
  for (const part of fragment.parts) {
    if (part.kind === 'nested') text += fingerprint(part.code)
    else if (part.kind === 'import') text += `\0${part.from}#${part.name}\0`
    else if (part.kind === 'declaration') text += `\0${idOf(part)}\0`
    else text += part.text
  }
  return text
}

function idOf(declaration: Declaration): number {
  if (!declarationIds.has(declaration)) declarationIds.set(declaration, ++lastId)
  return declarationIds.get(declaration) ?? 0
}

/** The same for just what a fragment refers to outside the runtime, each once. */
export function referencesIn(fragment: Code, found = new Set<string>()): Set<string> {
  for (const part of fragment.parts) {
    if (part.kind === 'nested') referencesIn(part.code, found)
    else if (part.kind === 'declaration') found.add(`${idOf(part)}`)
    else if (part.kind === 'import' && part.from !== 'gusset/internal') found.add(`${part.from}#${part.name}`)
  }
  return found
}
