import type { Build } from '../link/build.js'
import type { Parser } from '../project/files.js'

export interface ApplicationText {
  readonly path: string
  readonly text: string
}

const asText: Parser<string> = (bytes) => new TextDecoder().decode(bytes)

function read({ files, report }: Build, paths: Iterable<string>, pattern: RegExp): ApplicationText[] {
  return [...paths]
    .filter((path) => pattern.test(path))
    .map((path) => ({ path, text: files.parse(path, asText, report) ?? '' }))
}

// These are searched for literals, because what one file says can matter to another that is compiled before it.
// What is concluded from them must be a `premise`.

export const sourceTexts = (build: Build): readonly ApplicationText[] =>
  read(build, build.files.resources().values(), /(?<!\.test|\.spec|\.d)\.[cm]?tsx?$/)

export const viewTexts = (build: Build): readonly ApplicationText[] =>
  read(build, build.files.webFiles().values(), /\.(?:jsp[fx]?|tagx?|ftlh?|inc|view\.ts)$/i)
