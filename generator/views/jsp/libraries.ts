import { posix } from 'node:path'
import { lazy } from '../../classes/lazy.js'
import { parseXml, type XmlElement } from '../../config/xml.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { type Build, perBuild } from '../../link/build.js'
import { resolvePath } from '../sources.js'
import { builtInLibraries, libraryFinders } from '../tags/libraries.js'
import type { Tag } from '../tags/tag.js'
import { tagFile } from './tag-file.js'
import { mappedLocation, textsIn } from './web-settings.js'

type Tags = Readonly<Record<string, Tag>>

const builtIn = lazy(() => builtInLibraries())

/** The application's `.tld` files by web path. One that is not XML declares nothing, so its tags are reported. */
const descriptorsOf = perBuild(({ files }) => {
  const descriptors = new Map<string, XmlElement>()
  for (const [path, file] of files.webFiles().where((path) => path.endsWith('.tld'))) {
    const root = files.parse(file, parseXml, () => {})?.root
    if (root) descriptors.set(path, root)
  }
  return descriptors
})

const uriOf = (descriptor: XmlElement): string | undefined => textsIn(descriptor, 'uri')[0]?.text

/** The tags behind a taglib directive: the application's own, a built-in library's, or the tag files of a descriptor. */
export function findLibrary(build: Build, { text, position }: Located, from: string): Tags | undefined {
  const uri = text.trim()
  const byUri = (candidate: string | undefined): Tags | undefined => {
    if (candidate === undefined) return undefined
    const own = libraryFinders.map((find) => find({ text: candidate, position }, build)).find(Boolean)
    return own ?? builtIn().find((library) => library.matches(candidate))?.tags
  }
  const direct = byUri(uri)
  if (direct) return direct

  const mapped = mappedLocation(build, uri)
  const location = mapped === undefined ? resolvePath(from, uri) : resolvePath('/WEB-INF/web.xml', mapped)
  const descriptors = descriptorsOf(build)
  const descriptor =
    descriptors.get(location) ?? [...descriptors.values()].find((candidate) => uriOf(candidate) === uri)
  return byUri(descriptor && uriOf(descriptor)) ?? byUri(mapped) ?? (descriptor && tagFilesIn(descriptor))
}

function tagFilesIn(descriptor: XmlElement): Tags | undefined {
  const entries = descriptor.children
    .filter(({ name }) => name === 'tag-file')
    .map((entry) => [textsIn(entry, 'name')[0]?.text, tagFile(textsIn(entry, 'path')[0]?.text ?? '')])
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

const tagFolders = perBuild(({ files }) => {
  const folders = new Map<string, Record<string, Tag>>()
  for (const [path] of files.webFiles().where((path) => /[^/]\.tagx?$/.test(path))) {
    const { dir, name } = posix.parse(path)
    const tags: Record<string, Tag> = folders.get(dir) ?? Object.create(null)
    tags[name] = tagFile(path)
    folders.set(dir, tags)
  }
  return folders
})

export function libraryInFolder(build: Build, folder: string): Tags {
  return tagFolders(build).get(resolvePath('/', folder).replace(/\/$/, '')) ?? {}
}
