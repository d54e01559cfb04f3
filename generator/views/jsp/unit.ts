import { includeLoop, includeTooDeep, invalidJsp, missingInclude } from '../../diagnostics/catalogue/views.js'
import type { Diagnostic, Located, Position } from '../../diagnostics/diagnostic.js'
import { type Build, perBuild, perBuildLedger, perKey } from '../../link/build.js'
import { isAlike } from '../../memory/alike.js'
import { Memo } from '../../memory/memo.js'
import { charsetOf } from '../respond.js'
import { LiveTree, resolvePath } from '../sources.js'
import { standardActions } from '../tags/standard/index.js'
import type { ViewNode, ViewTree } from '../tree.js'
import { readSource, responseCharset } from './encoding.js'
import { findLibrary, libraryInFolder } from './libraries.js'
import { type DeclaredLibrary, type Directive, parseJsp, type Unit } from './parser.js'
import { type PropertyGroup, propertiesOf } from './web-settings.js'

export interface JspTree extends ViewTree {
  /** The `tag`, `attribute` and `variable` directives of a tag file. */
  readonly declarations: readonly Directive[]
}

/** All that the directives so far have settled. */
interface Settings {
  readonly libraries: ReadonlyMap<string, DeclaredLibrary>
  readonly ignoresEl: boolean
  readonly trimsWhitespace: boolean
  readonly contentType: string | undefined
  readonly declarations: readonly Directive[]
}

interface Part {
  readonly view: ViewTree
  readonly settings: Settings
  readonly javaVariables: readonly string[]
}

/** Parts by their path and the settings that they were read under, so that pages share them. */
const partsOf = perBuildLedger<string, Part>()

/** Where a part is first included. */
interface Inclusion {
  readonly id: string
  readonly path: string
  readonly file: string
  readonly settings: Settings
  readonly javaVariables: readonly string[]
  readonly open: readonly string[]
  readonly encoding: string | undefined
}

const readPart = perKey((build, inclusion: Inclusion): Part => {
  const { path, file, settings, javaVariables, open, encoding } = inclusion
  return new TranslationUnit(build, settings, encoding, new Set(javaVariables), [...open]).readPart(path, file)
})

/** What a part leaves behind for the rest of the page. An edit that keeps it does not concern the page. */
function effectsOf(build: Build, inclusion: Inclusion): Omit<Part, 'view'> {
  const part = partsOf(build).get(inclusion.id) ?? readPart(build, inclusion)
  partsOf(build).set(inclusion.id, part)
  return { settings: part.settings, javaVariables: part.javaVariables }
}

const liveParts = perBuild(({ memory }) => new Memo<string, ViewTree>(memory))

export function readJsp(path: string, file: string, build: Build): JspTree {
  const properties = propertiesOf(build, path)
  const { ignoresEl, trimsWhitespace, encoding } = properties
  const settings = { libraries: new Map(), ignoresEl, trimsWhitespace, contentType: undefined, declarations: [] }
  return new TranslationUnit(build, settings, encoding, new Set(), []).readPage(path, file, properties)
}

export const attributeIn = ({ attributes }: Directive, name: string): Located | undefined =>
  attributes.find((attribute) => attribute.name === name)?.value

/** A page with the files that it includes by directive. */
class TranslationUnit implements Unit {
  readonly #open: string[]
  #settings: Settings
  #encoding: string | undefined

  constructor(
    private readonly build: Build,
    settings: Settings,
    encoding: string | undefined,
    readonly javaVariables: Set<string>,
    open: string[],
  ) {
    this.#settings = settings
    this.#encoding = encoding
    this.#open = open
  }

  get ignoresEl(): boolean {
    return this.#settings.ignoresEl
  }

  get trimsWhitespace(): boolean {
    return this.#settings.trimsWhitespace
  }

  readPage(path: string, file: string, { preludes, codas }: PropertyGroup): JspTree {
    const faults: Diagnostic[] = []
    const source = readSource(this.build, path, file, this.#encoding)
    this.#encoding = source.encoding
    const around = (parts: readonly Located[]): ViewNode[] =>
      parts.flatMap((part) => this.#include(part, (fault) => faults.push(fault)))
    const prelude = around(preludes)
    const page = this.#parse(path, file, source.text)
    const nodes = [...prelude, ...page.nodes, ...around(codas)]

    const { contentType = 'text/html', declarations } = this.#settings
    const charset = responseCharset(charsetOf(contentType) ?? source.encoding)
    const mediaType = contentType.split(';')[0]?.trim() || 'text/html'
    return {
      path,
      nodes,
      faults: [...faults, ...page.faults],
      contentType: `${mediaType};charset=${charset}`,
      declarations,
    }
  }

  readPart(path: string, file: string): Part {
    const view = this.#parse(path, file, readSource(this.build, path, file, this.#encoding).text)
    return { view, settings: this.#settings, javaVariables: [...this.javaVariables] }
  }

  library(prefix: string): DeclaredLibrary | undefined {
    return prefix === 'jsp' ? { uri: 'jsp', tags: standardActions() } : this.#settings.libraries.get(prefix)
  }

  quotesText({ uri }: DeclaredLibrary): boolean {
    return this.build.config.dialect === 'webwork' && /webwork/i.test(uri)
  }

  direct(directive: Directive, fail: (fault: Diagnostic) => void): readonly ViewNode[] {
    const { name, position } = directive
    const needs = (attribute: string): [] => {
      fail(invalidJsp(position, `The ${name} directive has no ${attribute}.`, `Add ${attribute}="...".`))
      return []
    }
    if (name === 'include') {
      const file = attributeIn(directive, 'file')
      return file ? this.#include(file, fail) : needs('file')
    }
    if (name === 'taglib') {
      const [prefix, uri, folder] = ['prefix', 'uri', 'tagdir'].map((attribute) => attributeIn(directive, attribute))
      if (!prefix) return needs('prefix')
      if (folder) this.#declare(prefix.text, { uri: folder.text, tags: libraryInFolder(this.build, folder.text) })
      else if (uri) this.#declareUri(prefix.text, uri)
      else return needs('uri')
    } else if (['page', 'tag', 'attribute', 'variable'].includes(name)) this.#configure(directive)
    else fail(invalidJsp(position, `There is no "${name}" directive.`, 'Use page, taglib or include.'))
    return []
  }

  #configure(directive: Directive): void {
    const settings = this.#settings
    const flag = (name: string): boolean | undefined => {
      const text = attributeIn(directive, name)?.text
      return text === undefined ? undefined : text.trim().toLowerCase() === 'true'
    }
    this.#settings = {
      ...settings,
      ignoresEl: flag('isELIgnored') ?? settings.ignoresEl,
      trimsWhitespace: flag('trimDirectiveWhitespaces') ?? settings.trimsWhitespace,
      contentType: settings.contentType ?? attributeIn(directive, 'contentType')?.text,
      declarations: directive.name === 'page' ? settings.declarations : [...settings.declarations, directive],
    }
  }

  #declare(prefix: string, library: DeclaredLibrary): void {
    this.#settings = { ...this.#settings, libraries: new Map(this.#settings.libraries).set(prefix.trim(), library) }
  }

  #declareUri(prefix: string, uri: Located): void {
    this.#declare(prefix, { uri: uri.text, tags: findLibrary(this.build, uri, this.#open.at(-1) ?? '/') })
  }

  #parse(path: string, file: string, text: string): ViewTree {
    this.#open.push(path)
    if (/\.(jsp|tag)x$/i.test(path)) this.#declareNamespaces(text, { file, line: 1, column: 1 })
    const parsed = parseJsp(text, file, this)
    this.#open.pop()
    return { path, ...parsed }
  }

  /** In XML syntax a namespace declares a library. Other namespaces are the document's own. */
  #declareNamespaces(text: string, position: Position): void {
    for (const [, prefix = '', uri = ''] of text.matchAll(/\sxmlns:([\w-]+)\s*=\s*["']([^"']*)/g)) {
      const folder = /^urn:jsptagdir:(.*)/.exec(uri)?.[1]
      const location = { text: uri.replace(/^urn:jsptld:/, ''), position }
      const tags = folder ? libraryInFolder(this.build, folder) : findLibrary(this.build, location, '/')
      if (tags) this.#declare(prefix, { uri, tags })
    }
  }

  #include({ text, position }: Located, fail: (fault: Diagnostic) => void): readonly ViewNode[] {
    const { config, files } = this.build
    const path = resolvePath(this.#open.at(-1) ?? '/', text)
    const file = files.webFiles().get(path)
    const limit = config.constants.number('gusset.limits.includeDepth', 50)
    if (!file) fail(missingInclude(position, path, files.webFiles().keys()))
    else if (this.#open.includes(path)) fail(includeLoop(position, [...this.#open, path]))
    else if (this.#open.length > limit) fail(includeTooDeep(position, limit))
    else return [{ kind: 'part', view: this.#part(path, file), position }]
    return []
  }

  #part(path: string, file: string): ViewTree {
    const { build } = this
    const [settings, encoding, javaVariables] = [this.#settings, this.#encoding, [...this.javaVariables]]
    const { libraries, declarations, ...options } = settings
    const uris = [...libraries].map(([prefix, { uri }]) => [prefix, uri]).sort()
    const declared = declarations.map(({ position }) => position)
    const id = JSON.stringify([path, uris, options, declared, encoding, javaVariables])
    const inclusion = { id, path, file, settings, javaVariables, open: [...this.#open], encoding }
    const effects = build.memory.ask(() => effectsOf(build, inclusion), isAlike)
    this.#settings = effects.settings
    for (const name of effects.javaVariables) this.javaVariables.add(name)
    return liveParts(build).get(id, () => new LiveTree(build.memory, path, () => (partsOf(build).get(id) as Part).view))
  }
}
