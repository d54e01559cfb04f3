import { cached } from '../classes/lazy.js'
import type { Build } from '../link/build.js'
import type { Parser } from '../project/files.js'

/** Its findings may depend on nothing but its arguments, because they are kept until the file changes. */
export type Search<T> = (text: string, path: string) => readonly T[]

interface ApplicationText {
  readonly text: string
  readonly findings: Map<Search<unknown>, readonly unknown[]>
}

const decoder = new TextDecoder()
const asText: Parser<ApplicationText> = (bytes) => ({ text: decoder.decode(bytes), findings: new Map() })

function searchAll<T>({ files, report }: Build, paths: Iterable<string>, pattern: RegExp, search: Search<T>): T[] {
  return [...paths].flatMap((path) => {
    const file = pattern.test(path) ? files.parse(path, asText, report) : undefined
    return file ? (cached(file.findings, search, () => search(file.text, path)) as readonly T[]) : []
  })
}

// Files are searched for literals, because what one says can matter to another that is compiled before it.

export const searchSources = <T>(build: Build, search: Search<T>): T[] =>
  searchAll(build, build.files.resources().values(), /(?<!\.test|\.spec|\.d)\.[cm]?tsx?$/, search)

export const searchViews = <T>(build: Build, search: Search<T>): T[] =>
  searchAll(build, build.files.webFiles().values(), /\.(?:jsp[fx]?|tagx?|ftlh?|inc|view\.ts)$/i, search)
