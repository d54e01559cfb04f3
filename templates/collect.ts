import type { Code, Declaration } from './code.js'
import { flatten } from './flatten.js'

/** A file that is written whether or not another refers to it. Its statements follow what it declares. */
export interface EntryModule {
  readonly file: string
  readonly statements: Code
}

/** One file of several parts, with a blank line between them. */
export function sections(file: string, parts: readonly Code[]): EntryModule[] {
  return parts.map((statements) => ({ file, statements }))
}

export interface Member {
  readonly declaration: Declaration
  readonly module: Module
  readonly body: Code
  isExported: boolean
}

export interface Module {
  readonly file: string
  /** Each one after those that it uses, so that constants are initialised in order. */
  readonly members: Member[]
  readonly statements: Code[]
}

/** Sorts what the entries reach into modules, in the order of their paths. */
export function collect(entries: readonly EntryModule[]): { modules: Module[]; members: Map<Declaration, Member> } {
  const modules = new Map<string, Module>()
  const members = new Map<Declaration, Member>()

  const homes = new Map<string, Module>()

  function moduleAt(wanted: string): Module {
    const known = homes.get(wanted)
    if (known) return known
    const file = safePath(wanted)
    // One module for paths that differ only in case, as some file systems would have it.
    const id = file.toLowerCase()
    const module = modules.get(id) ?? { file, members: [], statements: [] }
    modules.set(id, module)
    homes.set(wanted, module)
    return module
  }

  function visit(fragment: Code, user: Module): void {
    for (const reference of flatten(fragment).references) {
      if (reference.kind === 'import') continue
      const member = members.get(reference) ?? reach(reference)
      member.isExported ||= member.module !== user
    }
  }

  function reach(declaration: Declaration): Member {
    const member = { declaration, module: moduleAt(declaration.file), body: declaration.body(), isExported: false }
    members.set(declaration, member)
    visit(member.body, member.module)
    member.module.members.push(member)
    return member
  }

  for (const { file, statements } of entries) {
    const module = moduleAt(file)
    visit(statements, module)
    module.statements.push(statements)
  }
  return { modules: [...modules.values()].sort((a, b) => (a.file < b.file ? -1 : 1)), members }
}

const plainPath = /^(?:\w[\w.-]{0,79}(?:\/(?!$)|$))+$/

/** File names come from package, class and view names, and must stay inside the generated folder. */
function safePath(path: string): string {
  if (plainPath.test(path)) return path
  const segments = path.split('/').filter(Boolean)
  return segments.map((segment) => segment.slice(-80).replace(/^\.|[^\p{L}\p{N}._-]/gu, '_')).join('/')
}
