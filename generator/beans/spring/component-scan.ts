import type { ClassFacts } from '../../classes/facts.js'
import { javaPattern } from '../../config/java-pattern.js'
import type { XmlElement } from '../../config/xml.js'
import { springFeatureIgnored } from '../../diagnostics/catalogue/beans.js'
import type { Build } from '../../link/build.js'
import { attribute, splitNames } from './elements.js'
import { antPattern } from './locations.js'

type Filter = (facts: ClassFacts) => boolean

/** The classes that one `<context:component-scan>` declares as beans. */
export function scannedClasses(build: Build, scan: XmlElement): ClassFacts[] {
  const { classes } = build
  const packages = splitNames(attribute(scan, 'base-package')).map(({ text }) =>
    antPattern(`${text.replaceAll('.', '/')}/**`),
  )
  const isInside = (name: string): boolean => packages.some((one) => one.test(name.replaceAll('.', '/')))
  const filters = (kind: string): Filter[] =>
    scan.children.filter(({ name }) => name.endsWith(kind)).map((element) => readFilter(build, element))
  const [included, excluded] = [filters('include-filter'), filters('exclude-filter')]
  const usesMarks =
    attribute(scan, 'use-default-filters')?.text !== 'false' ||
    scan.children.some((one) => one.name.endsWith('include-filter') && attribute(one, 'type')?.text === 'annotation')
  const marked = usesMarks ? classes.markedWith(['Component']) : []
  const others = (included.length > 0 ? classes.names().filter(isInside) : [])
    .flatMap((text) => classes.find({ text, position: scan.position }) ?? [])
    .filter((facts) => included.some((accepts) => accepts(facts)))
  return [...marked, ...others].filter(
    (facts) => isInside(facts.qualifiedName) && !facts.isAbstract && !excluded.some((rejects) => rejects(facts)),
  )
}

function readFilter({ classes, report }: Build, element: XmlElement): Filter {
  const expression = attribute(element, 'expression')
  const type = attribute(element, 'type')?.text
  if (expression && type === 'regex') {
    const pattern = javaPattern(expression, report)
    return ({ qualifiedName }) => pattern?.test(qualifiedName) ?? false
  }
  if (expression && type === 'assignable') {
    const base = classes.find(expression)
    const simpleName = expression.text.replace(/^.*\./, '')
    return (facts) => (base ? classes.isSubtype(facts.type, base.type) : facts.interfaces.includes(simpleName))
  }
  // Every stereotype is ported as @Component, so an annotation tells no class from another.
  if (type !== 'annotation') {
    report(
      springFeatureIgnored(element.position, `A filter of the type "${type}"`, 'Use a regex or assignable filter.'),
    )
  }
  return () => false
}
