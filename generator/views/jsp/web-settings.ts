import { parseXml, type XmlDocument, type XmlElement } from '../../config/xml.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { type Build, perBuild } from '../../link/build.js'

/** What the `jsp-property-group`s of web.xml say of a page. */
export interface PropertyGroup {
  readonly ignoresEl: boolean
  readonly trimsWhitespace: boolean
  readonly encoding: string | undefined
  readonly preludes: readonly Located[]
  readonly codas: readonly Located[]
}

export const textsIn = (element: XmlElement, name: string): Located[] =>
  element.children.filter((child) => child.name === name).map(({ text }) => text)

const descriptorOf: (build: Build) => XmlDocument | undefined = perBuild(({ files, report }) => {
  const file = files.webFiles().get('/WEB-INF/web.xml')
  return file === undefined ? undefined : files.parse(file, parseXml, report)
})

/** Before Servlet 2.4 these stood at the top level. */
function jspConfig(build: Build, name: string): XmlElement[] {
  const elements = descriptorOf(build)?.root.children ?? []
  return elements
    .flatMap((element) => (element.name === 'jsp-config' ? element.children : element))
    .filter((element) => element.name === name)
}

export function propertiesOf(build: Build, path: string): PropertyGroup {
  const isTagFile = /\.tagx?$/i.test(path)
  const groups = jspConfig(build, 'jsp-property-group').filter(
    (group) => !isTagFile && textsIn(group, 'url-pattern').some(({ text }) => matches(text, path)),
  )
  const all = (name: string): Located[] => groups.flatMap((group) => textsIn(group, name))
  // Only descriptors from before EL have a DTD.
  const predatesEl = !isTagFile && /2[._][23]/.test(descriptorOf(build)?.doctype?.publicId ?? '')
  const elIgnored = all('el-ignored').at(-1)?.text
  return {
    ignoresEl: elIgnored === undefined ? predatesEl : elIgnored === 'true',
    trimsWhitespace: all('trim-directive-whitespaces').at(-1)?.text === 'true',
    encoding: all('page-encoding').at(-1)?.text,
    preludes: all('include-prelude'),
    codas: all('include-coda'),
  }
}

function matches(pattern: string, path: string): boolean {
  if (pattern.startsWith('*')) return path.endsWith(pattern.slice(1))
  return pattern.endsWith('/*') ? path.startsWith(pattern.slice(0, -1)) : path === pattern
}

/** The descriptor that web.xml gives for a URI. */
export function mappedLocation(build: Build, uri: string): string | undefined {
  const entry = jspConfig(build, 'taglib').find((taglib) => textsIn(taglib, 'taglib-uri')[0]?.text === uri)
  return entry && textsIn(entry, 'taglib-location')[0]?.text
}

/** The values of the context and init parameters whose names match. */
export function contextParameter(build: Build, name: RegExp): Located[] {
  const valuesIn = (element: XmlElement): Located[] =>
    name.test(textsIn(element, 'param-name')[0]?.text ?? '')
      ? textsIn(element, 'param-value')
      : element.children.flatMap(valuesIn)
  const root = descriptorOf(build)?.root
  return root ? valuesIn(root) : []
}
