import { Rules } from '../../config/convention/rules.js'
import type { Constants } from '../../config/model.js'
import { type JavaClass, type JavaFile, packageOf, simpleName } from '../java/model.js'
import type { JavaSources } from '../java/sources.js'
import { compact } from '../java/tokens.js'
import type { Use } from './uses.js'

/** The files of the classes that a file names anywhere but in its imports, method bodies included. */
export function mentionedFiles(sources: JavaSources, file: JavaFile): JavaFile[] {
  return file.classes.flatMap((owner) => {
    const code = owner.outer ? '' : compact(owner.source).replace(/"(?:\\.|[^"\\])*"/g, '""')
    const names = new Set(code.match(/[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*/gu))
    return [...names].flatMap(
      (name) => (sources.lookUp(name.split('.')[0] ?? '', owner) ?? sources.find(name))?.file ?? [],
    )
  })
}

/** From a simple name to the classes that seem to extend or implement it, read from their text. */
export function subtypeIndex({ texts }: JavaSources): Map<string, string[]> {
  const index = new Map<string, string[]>()
  for (const [name, { text }] of texts) {
    const heading = /\b(?:class|interface)\s+[\w$]+[^{};]{0,200}?\b(?:extends|implements)\b([^{};]{1,1000})\{/.exec(
      text,
    )?.[1]
    for (const supertype of new Set(heading?.match(/[\w$]+/g)))
      index.set(supertype, [...(index.get(supertype) ?? []), name])
  }
  return index
}

/** The classes that convention would look at: those with its annotations, and with the plugin those in its packages. */
export function conventionUses(sources: JavaSources, constants: Constants, hasPlugin: boolean): Use[] {
  const rules = new Rules(constants)
  const annotated = [...sources.texts].filter(([, { text }]) =>
    /import\s+org\.apache\.struts2\.(?:convention\.annotation|config)\.(?:\*|Action|Result|Namespace|ParentPackage|InterceptorRef)/.test(
      text,
    ),
  )
  const isOn =
    hasPlugin ||
    annotated.length > 0 ||
    constants.all().some(({ name, isDefault }) => !isDefault && name.startsWith('struts.convention.'))
  const scanned = [...sources.texts].filter(
    ([name, { text }]) =>
      isOn && rules.isScanned(name) && (name.endsWith('Action') || /\bextends\s+\w*Action/.test(text)),
  )
  return [...annotated, ...scanned]
    .filter(([name]) => !rules.isExcluded(name) && !name.endsWith('package-info'))
    .map(([name]) => ({ name, role: 'action' }))
}

/** An empty class in place of one that is in a jar, or that could not be parsed. */
export function missingClass(qualifiedName: string): JavaClass {
  const file: JavaFile = {
    path: undefined,
    name: qualifiedName,
    package: packageOf(qualifiedName),
    imports: [],
    annotations: [],
    classes: [],
  }
  const declared = {
    name: simpleName(qualifiedName),
    modifiers: new Set<string>(),
    annotations: [],
    javadoc: undefined,
    source: '',
  }
  const heritage = { outer: undefined, typeParameters: [], superclass: undefined, interfaces: [] }
  const members = { enumConstants: [], fields: [], methods: [], constructors: [], blocks: [] }
  const owner: JavaClass = { ...declared, ...heritage, ...members, kind: 'class', qualifiedName, file }
  file.classes.push(owner)
  return owner
}
