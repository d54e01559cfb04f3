import type { Classes, ClassFacts } from '../../classes/facts.js'
import { builtInPosition } from '../../defaults/packages.js'
import { invalidOption } from '../../diagnostics/catalogue/sources.js'
import type { Report } from '../../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../../project/files.js'
import { type ActionDeclaration, emptyPackage, type PackageDeclaration } from '../declarations.js'
import type { Constants } from '../model.js'
import { InvalidOption } from '../settings.js'
import { actionsOf, type Placed, type Scan } from './class-actions.js'
import { withImplied } from './implied.js'
import { classMarks, hasActionMark } from './marks.js'
import { Rules } from './rules.js'
import { ViewIndex } from './view-index.js'

export interface ConventionOptions {
  readonly files: ProjectFiles
  readonly classes: Classes
  readonly constants: Constants
  /** The packages of every other source. */
  readonly declared: readonly PackageDeclaration[]
  /** There is no struts.xml and no provider. */
  readonly isOnlySource: boolean
  readonly report: Report
}

/** The packages that convention adds, or nothing if the application does not use it. */
export function conventionPackages(options: ConventionOptions): PackageDeclaration[] | undefined {
  const { files, classes, constants, declared, report } = options
  if (constants.flag('struts.convention.action.disableScanning') || !constants.flag('gusset.convention', true))
    return undefined
  const marked = markedClasses(classes)
  if (!isAskedFor(options) && marked.size === 0 && classes.markedWith(classMarks).length === 0) return undefined

  const rules = new Rules(constants)
  const views = new ViewIndex(files, rules.flag('result.flatLayout', true) ? rules.separator : '/')
  const scan: Scan = { rules, views, allowsSlashes: constants.flag('struts.enable.SlashesInActionNames'), report }
  const found = classes.names().flatMap((name) => {
    const facts =
      !rules.isExcluded(name) && (marked.has(name) || rules.isScanned(name)) ? find(classes, name) : undefined
    if (!facts || facts.isAbstract || !(marked.has(name) || rules.looksLikeAction(facts))) return []
    try {
      return actionsOf(facts, scan)
    } catch (error) {
      if (!(error instanceof InvalidOption)) throw error
      report(invalidOption(error.position, error.message, error.fix))
      return []
    }
  })
  return intoPackages(withImplied(found, declared, scan))
}

/** In Java a jar switches convention on. Without some sign of that here, it would publish classes that nobody mapped. */
function isAskedFor({ constants, declared, isOnlySource }: ConventionOptions): boolean {
  return (
    isOnlySource ||
    constants.flag('gusset.convention') ||
    constants.all().some(({ name }) => name.startsWith('struts.convention.')) ||
    declared.some(({ parents }) => parents.some(({ text }) => text === 'convention-default'))
  )
}

/** `@Action` makes a class an action wherever it lies. Reading every class's methods is slow, so the text is asked first. */
function markedClasses(classes: Classes): Set<string> {
  if (!classes.mentions(/@(\w+\.)?Action\s*\(|\bAction\s+as\s/)) return new Set()
  return new Set(
    classes.names().filter((name) => {
      const facts = find(classes, name)
      return facts && hasActionMark(facts)
    }),
  )
}

function find(classes: Classes, text: string): ClassFacts | undefined {
  return classes.find({ text, position: builtInPosition })
}

function intoPackages(placed: readonly Placed[]): PackageDeclaration[] {
  const packages = new Map<string, PackageDeclaration & { actions: ActionDeclaration[] }>()
  // Patterns are tried in order, and classes have none: so the one with more fixed text goes first.
  const generality = ({ action: { name } }: Placed): number =>
    /[*{]/.test(name) ? 1 / (1 + name.replace(/\*|\{.*?\}/g, '').length) : 0
  for (const { javaPackage, parent, namespace, action } of placed.toSorted((a, b) => generality(a) - generality(b))) {
    const name = `${javaPackage}#${parent.text}#${namespace}`
    const declaration = packages.get(name) ?? {
      ...emptyPackage(name, action.position),
      namespace,
      parents: [parent],
      actions: [] as ActionDeclaration[],
    }
    packages.set(name, declaration)
    declaration.actions.push(action)
  }
  return [...packages.values()]
}
