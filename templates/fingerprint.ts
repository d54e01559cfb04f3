import type { Code, Declaration } from './code.js'

const declarationIds = new WeakMap<Declaration, number>()
let lastId = 0

/** Equal for two fragments exactly when they print alike and refer to the same things. Never part of the output. */
export function fingerprint(fragment: Code): string {
  const pieces: string[] = []
  gather(fragment, pieces)
  return pieces.join('')
}

function gather(fragment: Code, pieces: string[]): void {
  for (const part of fragment.parts) {
    if (part.kind === 'nested') gather(part.code, pieces)
    else if (part.kind === 'import') pieces.push('\0', part.from, '#', part.name, '\0')
    else if (part.kind === 'declaration') pieces.push(`\0${idOf(part)}\0`)
    else pieces.push(part.text)
  }
}

function idOf(declaration: Declaration): number {
  if (!declarationIds.has(declaration)) declarationIds.set(declaration, ++lastId)
  return declarationIds.get(declaration) ?? 0
}
