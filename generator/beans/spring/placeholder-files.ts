import { parseProperties } from '../../config/properties.js'
import type { XmlElement } from '../../config/xml.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Definition, Recipe } from '../definition.js'
import { readProp } from './bean-element.js'
import { attribute, isTrue, splitNames } from './elements.js'
import { filesAt, type Project } from './locations.js'

/** A later file wins. */
function readFiles(project: Project, locations: readonly Located[], isOptional: boolean): [string, Located][] {
  const paths = locations.flatMap((location) => filesAt(project, location, { isOptional }))
  return paths.flatMap((path) => [...(project.files.parse(path, parseProperties, project.report) ?? [])])
}

const textEntries = (entries: readonly (readonly [Recipe, Recipe])[]): [string, Located][] =>
  entries.flatMap(([key, value]) => (key.kind === 'text' && value.kind === 'text' ? [[key.text, value]] : []))

/** The values of `<context:property-placeholder>` or `<util:properties>`. */
export function propertiesOfElement(project: Project, element: XmlElement): Map<string, Located> {
  const isOptional = isTrue(attribute(element, 'ignore-resource-not-found'))
  const inFiles = readFiles(project, splitNames(attribute(element, 'location')), isOptional)
  return new Map([...textEntries(element.children.map(readProp)), ...inFiles])
}

/** The values of a `PropertyPlaceholderConfigurer` or a `PropertiesFactoryBean`. */
export function propertiesOfBean(project: Project, { properties = [] }: Definition): Map<string, Located> {
  const named = (pattern: RegExp): Recipe[] =>
    properties.filter(({ name }) => pattern.test(name.text)).map(({ value }) => value)
  const texts = (recipe: Recipe): Located[] => {
    if (recipe.kind === 'list') return recipe.items.flatMap(texts)
    return recipe.kind === 'text' ? splitNames(recipe) : []
  }
  const isOptional = isTrue(named(/^ignoreResourceNotFound$/).flatMap(texts)[0])
  const inline = named(/^properties$/).flatMap((recipe) => (recipe.kind === 'map' ? textEntries(recipe.entries) : []))
  return new Map([...inline, ...readFiles(project, named(/^locations?$/).flatMap(texts), isOptional)])
}
