import type { ClassFacts } from '../../classes/facts.js'
import { builtInPosition } from '../../defaults/packages.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { globPattern } from '../lists.js'
import type { Constants } from '../model.js'

/** The `struts.convention.*` constants, and the names that follow from them. */
export class Rules {
  readonly separator: string
  readonly resultPath: string
  readonly parentPackage: Located
  readonly relativeResultTypes: readonly string[]
  readonly #suffixes: readonly string[]
  readonly #packages: readonly string[]
  readonly #locators: readonly string[]
  readonly #excluded: readonly RegExp[]

  constructor(private readonly constants: Constants) {
    this.separator = this.#text('action.name.separator') ?? '-'
    this.resultPath = this.#text('result.path') ?? '/WEB-INF/content/'
    this.parentPackage = constants.get('struts.convention.default.parent.package') ?? {
      text: 'convention-default',
      position: builtInPosition,
    }
    this.relativeResultTypes = this.#list('relative.result.types', ['dispatcher', 'velocity', 'freemarker'])
    this.#suffixes = this.#list('action.suffix', ['Action'])
    this.#packages = this.#list('action.packages', [])
    this.#locators = this.flag('package.locators.disable', false)
      ? []
      : this.#list('package.locators', ['action', 'actions', 'struts', 'struts2'])
    this.#excluded = this.#list('exclude.packages', [])
      .flatMap((glob) => [glob, glob.replace(/\.\*$/, '')])
      .map(globPattern)
  }

  flag(name: string, fallback: boolean): boolean {
    return this.constants.flag(`struts.convention.${name}`, fallback)
  }

  isExcluded(qualifiedName: string): boolean {
    return this.#excluded.some((pattern) => pattern.test(javaPackageOf(qualifiedName)))
  }

  /** Whether a class lies where actions are looked for. */
  isScanned(qualifiedName: string): boolean {
    return this.#foldersBelowRoot(qualifiedName) !== undefined
  }

  looksLikeAction({ name, roles }: ClassFacts): boolean {
    return (
      this.#suffixes.some((suffix) => name.endsWith(suffix)) ||
      (this.flag('action.checkImplementsAction', true) && roles.has('ActionSupport'))
    )
  }

  /** `OrderHistoryAction` is `order-history`. */
  actionName(className: string): string {
    const suffix = this.#suffixes.find((one) => className.endsWith(one) && className !== one) ?? ''
    return this.#words(className.slice(0, className.length - suffix.length))
  }

  /** `shop.actions.backOffice.UsersAction` is in `/back-office`. */
  namespace(qualifiedName: string): string {
    return (this.#foldersBelowRoot(qualifiedName) ?? []).map((folder) => `/${this.#words(folder)}`).join('')
  }

  #words(name: string): string {
    // Struts takes the first letter for a small one, so `XMLFeed` is `x-mlfeed`. Existing URLs depend on that.
    const separated = name.replace(/(?<=^.|\P{Lu})\p{Lu}/gu, (capital) => this.separator + capital)
    return this.flag('action.name.lowercase', true) ? separated.toLowerCase() : separated
  }

  #foldersBelowRoot(qualifiedName: string): string[] | undefined {
    const folders = qualifiedName.split('.').slice(0, -1)
    const root = this.#packages.findLast((name) => qualifiedName.startsWith(`${name}.`))
    if (root !== undefined) return folders.slice(root.split('.').length)
    if (!qualifiedName.startsWith(this.#text('package.locators.basePackage') ?? '')) return undefined
    // The last locator in the list counts, and one with folders below it before one without.
    const below = this.#locators
      .filter((one) => folders.includes(one))
      .map((one) => folders.slice(folders.lastIndexOf(one) + 1))
    return below.findLast((rest) => rest.length > 0) ?? below[0]
  }

  #text(name: string): string | undefined {
    return this.constants.text(`struts.convention.${name}`)
  }

  #list(name: string, fallback: readonly string[]): readonly string[] {
    return this.#text(name) === undefined ? fallback : this.constants.list(`struts.convention.${name}`)
  }
}

export function javaPackageOf(qualifiedName: string): string {
  return qualifiedName.slice(0, Math.max(0, qualifiedName.lastIndexOf('.')))
}
