import { type Build, perBuild } from '../link/build.js'
import type { Parser } from '../project/files.js'

export interface ApplicationText {
  readonly path: string
  readonly text: string
  readonly isView: boolean
}

const asText: Parser<string> = (bytes) => new TextDecoder().decode(bytes)

/**
 * The application's sources and views, to be searched for literals. What one file says can matter to another that is
 * compiled before it.
 */
export const applicationTexts: (build: Build) => readonly ApplicationText[] = perBuild(({ files, report }) => {
  const read = (paths: Iterable<string>, pattern: RegExp, isView: boolean): ApplicationText[] =>
    [...paths]
      .filter((path) => pattern.test(path))
      .map((path) => ({ path, text: files.parse(path, asText, report) ?? '', isView }))
  return [
    ...read(files.resources().values(), /(?<!\.test|\.spec|\.d)\.[cm]?tsx?$/, false),
    ...read(files.webFiles().values(), /\.(?:jsp[fx]?|tagx?|ftlh?|inc|view\.ts)$/i, true),
  ]
})
