import { type Code, code, runtime } from '../../templates/code.js'
import { declaredName } from '../classes/describe.js'
import type { ClassFacts, PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import { lineage } from '../classes/inheritance.js'
import { classOfType } from '../classes/types.js'
import { parseProperties } from '../config/properties.js'
import { unknownConvertedProperty } from '../diagnostics/catalogue/binding.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { type Build, premise } from '../link/build.js'
import type { Converter } from './bindable.js'

/** The lines of `*-conversion.properties` files. */
export type ConversionRules = ReadonlyMap<string, Located>

const suffix = '-conversion.properties'
const directive = /^(Element|Key|KeyProperty|CreateIfNull|Collection)_/

function readRules({ files, report }: Build, resource: string): ConversionRules {
  const path = files.resources().get(resource + suffix)
  const lines = (path && files.parse(path, parseProperties, report)) || []
  return new Map([...lines].map(([key, value]) => [key, { ...value, text: value.text.trim() }]))
}

/** A class's own lines win over those of its bases. */
export function classRules(build: Build, owner: ClassFacts | undefined): ConversionRules {
  const rules = new Map<string, Located>()
  for (const facts of owner ? lineage(owner).reverse() : []) {
    for (const [key, value] of readRules(build, facts.qualifiedName.replaceAll('.', '/'))) {
      rules.set(key, value)
      const [name = ''] = key.replace(directive, '').split('.')
      const { properties } = facts.shape
      if (facts === owner && !properties.has(name)) {
        build.report(unknownConvertedProperty(value.position, facts.name, name, properties.keys()))
      }
    }
  }
  return rules
}

/** The lines for `name.x`, as lines for `x`. */
export function rulesBelow(rules: ConversionRules, name: string): ConversionRules {
  const below = [...rules].filter(([key]) => key.startsWith(`${name}.`))
  return new Map(below.map(([key, value]) => [key.slice(name.length + 1), value]))
}

const typeRules = premise(
  (build): ConversionRules => new Map([...readRules(build, 'xwork'), ...readRules(build, 'struts')]),
)

const javaNames: Partial<Record<string, readonly string[]>> = {
  string: ['java.lang.String'],
  boolean: ['java.lang.Boolean', 'boolean'],
  int: ['java.lang.Integer', 'int'],
  long: ['java.lang.Long', 'long'],
  double: ['java.lang.Double', 'double'],
  bigint: ['java.math.BigInteger'],
  decimal: ['java.math.BigDecimal'],
  date: ['java.util.Date', 'java.time.LocalDateTime', 'java.sql.Timestamp', 'org.joda.time.LocalDateTime'],
  localDate: ['java.time.LocalDate', 'java.sql.Date', 'org.joda.time.LocalDate'],
}

/** The converter that the application names for every value of this type. */
export function typeConverter(build: Build, type: TypeFact): Converter | undefined {
  const rules = typeRules(build)
  if (rules.size === 0) return undefined
  const facts = classOfType(type)
  const names = facts?.shape.origin === 'application' ? lineage(facts).map(({ qualifiedName }) => qualifiedName) : []
  names.push(...(javaNames[type.kind === 'number' ? type.width : type.kind] ?? []))
  // An enum, an interface or a platform class has no qualified name, so the last part of the line's name decides.
  const simpleName = declaredName(type)
  if (names.length === 0) names.push(...[...rules.keys()].filter((key) => key.split('.').at(-1) === simpleName))
  const name = names.map((candidate) => rules.get(candidate)).find(Boolean)
  return name && converterNamed(build, name)
}

/** None for one of Struts' own converters, whose work the built-in conversion does. */
export function converterNamed(build: Build, name: Located): Converter | undefined {
  const method = build.wiring.classOf(name)?.shape.methods.get('convertFromString')
  if (!method && /^(com\.opensymphony|org\.apache\.struts2)\.(?!showcase)/.test(name.text)) return undefined
  return { name, isAsync: method?.isAsync ?? false, gives: method?.returns }
}

const convertedNames = premise((build) => {
  const resources = [...build.files.resources().keys()].filter((name) => name.endsWith(suffix))
  return new Set(resources.flatMap((name) => [...readRules(build, name.slice(0, -suffix.length)).keys()]))
})

/** An expression that shows a value of this property with its converter's `convertToString`, if there is one. */
export function displayText(build: Build, owner: Shape, property: PropertyFact, value: Code): Code | undefined {
  // Asking for the owner's class makes a shared view depend on it, so that is done only where it can matter.
  const named = convertedNames(build).has(property.name) ? classRules(build, owner.class).get(property.name) : undefined
  const converter = named ? converterNamed(build, named) : typeConverter(build, property.type)
  const shown = converter && build.wiring.classOf(converter.name)?.shape.methods.get('convertToString')?.parameters[0]
  if (!shown || !build.classes.isAssignable(property.type, shown.type)) return undefined
  return code`${runtime('showConverted')}(context, ${build.wiring.shared(converter.name)}, ${value})`
}
