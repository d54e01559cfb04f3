import { type Code, code } from '../../../templates/code.js'

/** What a function's body does with one of its parameters. */
export interface Usage {
  /** It is used other than to read a member. */
  isWhole: boolean
  readonly members: Set<string>
}

const handedOn = new WeakSet<Code>()

/** An argument for a function that only reads members of it, and has said which. */
export function handOn(value: Code): Code {
  const argument = code`${value}`
  handedOn.add(argument)
  return argument
}

/** Finds the given fragments in a body, by identity. One that is not there has no entry. */
export function usageIn(body: Code, wanted: readonly Code[]): ReadonlyMap<Code, Usage> {
  const usages = new Map<Code, Usage>()
  // A copy of a fragment keeps its parts.
  const byParts = new Map([...wanted].map((fragment) => [fragment.parts, fragment]))
  let open: { readonly usage: Usage; after: string } | undefined

  const close = (): void => {
    const member = /^\??\.([\p{ID_Continue}$]+)/u.exec(open?.after ?? '')?.[1]
    if (member !== undefined) open?.usage.members.add(member)
    else if (open) open.usage.isWhole = true
    open = undefined
  }
  const visit = (fragment: Code, isHandedOn: boolean): void => {
    const found = byParts.get(fragment.parts)
    if (found) {
      close()
      const usage = usages.get(found) ?? { isWhole: false, members: new Set<string>() }
      usages.set(found, usage)
      if (!isHandedOn) open = { usage, after: '' }
      return
    }
    for (const part of fragment.parts) {
      if (part.kind === 'nested') visit(part.code, handedOn.has(fragment))
      else if (open && 'text' in part) {
        open.after += part.text
        if (open.after !== '.' && open.after !== '?.') close()
      } else close()
    }
  }
  visit(body, false)
  close()
  return usages
}
