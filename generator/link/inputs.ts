import type { Classes } from '../classes/facts.js'
import type { Configuration } from '../config/model.js'
import { isAlike, sameItems } from '../memory/alike.js'
import { Lookup } from '../memory/lookup.js'
import type { Memory } from '../memory/memory.js'
import type { ProjectFiles } from '../project/files.js'

// What a link reads, it reads through these, so that the next link can ask the same again.

export interface BuildFiles extends Pick<ProjectFiles, 'layout' | 'limits' | 'absolute' | 'read' | 'parse'> {
  resources(): Lookup<string, string>
  webFiles(): Lookup<string, string>
  list(folder: string): Lookup<string, string>
}

export function notedFiles(memory: Memory, files: ProjectFiles): BuildFiles {
  const resources = new Lookup(memory, () => files.resources())
  const webFiles = new Lookup(memory, () => files.webFiles())
  return {
    layout: files.layout,
    limits: files.limits,
    absolute: (path) => files.absolute(path),
    resources: () => resources,
    webFiles: () => webFiles,
    list: (folder) => new Lookup(memory, () => files.list(folder)),
    read: (path) => memory.ask(() => files.read(path)),
    parse(path, parser, report) {
      const { value, diagnostics } = memory.ask(() => files.parsed(path, parser))
      for (const diagnostic of diagnostics) report(diagnostic)
      return value
    },
  }
}

export function notedClasses(memory: Memory, present: () => Classes): Classes {
  return {
    find: (name) => memory.ask(() => present().find(name)),
    names: () => memory.ask(() => present().names(), sameItems),
    findExport: (name) => memory.ask(() => present().findExport(name)),
    exportsOf: (path) => memory.ask(() => present().exportsOf(path)),
    isAssignable: (source, target) => present().isAssignable(source, target),
    isSubtype: (source, target) => present().isSubtype(source, target),
    subtypesOf: (type) => memory.ask(() => present().subtypesOf(type), sameItems),
    markedWith: (marks) => memory.ask(() => present().markedWith(marks), sameItems),
    sessionData: () => memory.ask(() => present().sessionData()),
    mentions: (pattern) => memory.ask(() => present().mentions(pattern)),
    unported: () => memory.ask(() => present().unported(), isAlike),
    unportedBehind: (owner, member) => memory.ask(() => present().unportedBehind(owner, member), isAlike),
    problems: () => memory.ask(() => present().problems(), isAlike),
  }
}

/** Only the actions may differ from one link to the next: see `haveSameSettings`. */
export function notedConfiguration(memory: Memory, present: () => Configuration): Configuration {
  return {
    ...present(),
    get actions() {
      return memory.ask(() => present().actions)
    },
    get namespaces() {
      return memory.ask(() => present().namespaces)
    },
  }
}

/** Nearly all work reads the constants, so a change to them, or to the like, starts a new build. */
export function haveSameSettings(earlier: Configuration, later: Configuration): boolean {
  const settingsOf = ({ actions: _, namespaces: __, inputs: ___, constants, ...rest }: Configuration): unknown => [
    constants.all(),
    rest,
  ]
  return isAlike(settingsOf(earlier), settingsOf(later))
}
