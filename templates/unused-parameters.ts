import type { Code } from './code.js'

/** Whether a parameter, written `name: Type`, can take the underscore that says that the body does not use it. */
export function isUnused({ parts: [first] }: Code, body: Code): boolean {
  const name = first?.kind === 'syntax' ? /^([a-z]\w*): /.exec(first.text)?.[1] : undefined
  return name !== undefined && !mentions(body, name) && !mentions(body, `_${name}`)
}

/** A key or a type of that name counts too. */
function mentions({ parts }: Code, name: string): boolean {
  for (const part of parts) {
    if (part.kind === 'nested' ? mentions(part.code, name) : part.kind === 'syntax' && part.names.includes(name))
      return true
  }
  return false
}
