import { array, type Code, code, runtimeType } from '../../templates/code.js'
import type { ClassFacts } from '../classes/facts.js'
import { missingBundle } from '../diagnostics/catalogue/expressions.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { type Build, perBuild, perKey } from '../link/build.js'
import { ownersOf } from '../validation/files.js'
import { type BundleFiles, bundleFiles, bundleName, localeTag, readBundleFile } from './bundle-files.js'
import { messageCode } from './message-code.js'
import { useLocale } from './usage.js'

/** The bundle of that name, if it has a file. Each is emitted once, in a module of its own. */
const findBundle = perKey((build, name: string): Code | undefined => {
  const files = bundleFiles(build).get(name)
  return files && compileBundle(build, name, files)
})

/** The same for a name that the application wrote, with a warning if there is none. */
export function bundleNamed(build: Build, name: Located): Code | undefined {
  const bundle = findBundle(build, bundleName(name.text))
  if (!bundle) build.report(missingBundle(name.position, name.text, bundleFiles(build).keys()))
  return bundle
}

function compileBundle(build: Build, name: string, files: BundleFiles): Code {
  useLocale(build)
  const file = `messages/${name}.ts`
  const tables = new Map([...files].map(([locale, path]) => [locale, compileFile(build, file, locale, path)]))
  // Java falls back to the machine's own locale, on which an application without a base file has come to rely.
  const own = localeTag(build.config.constants.text('struts.locale') ?? '') ?? 'en-US'
  const base = ['', own, own.replace(/-.*/, ''), ...tables.keys()].map((locale) => tables.get(locale)).find(Boolean)
  const entries = [...tables.set('', base as Code)].map(([locale, table]) => code`[${locale}, ${table}]`)
  const placement = { file, name: `${name.replace(/.*\./, '')} bundle` }
  return build.declare.constant(placement, code`{ locales: new Map(${array(entries)}) }`, runtimeType('Bundle'))
}

function compileFile(build: Build, file: string, locale: string, path: string): Code {
  const messages = [...readBundleFile(build, path, build.report)]
  const entries = messages.map(([key, message]) => code`[${key}, ${messageCode(build, message)}]`)
  const table = code`new Map<string, ${runtimeType('Message')}>(${array(entries, 'tall')})`
  return build.declare.constant({ file, name: locale || 'base', comment: path }, table)
}

/** The last one listed is searched first, as in Struts. */
export function globalBundles(build: Build): Code[] {
  const { constants } = build.config
  const position = constants.get('struts.custom.i18n.resources')?.position ?? build.config.entry
  const names = constants.list('struts.custom.i18n.resources').toReversed()
  return names.flatMap((text) => bundleNamed(build, { text, position }) ?? [])
}

/** `shop.cart.Line` has `shop.cart.package`, then `shop.package`, then `package`. */
function packageBundles(className: string): string[] {
  const folders = className.split('.').slice(0, -1)
  return [...folders.map((_, index) => `${folders.slice(0, folders.length - index).join('.')}.package`), 'package']
}

/** The names that the bundles of a property's type go by, nearest first. */
function ownersOfProperty(build: Build, facts: ClassFacts, property: string): string[] {
  const type = facts.shape.properties.get(property)?.type
  return type?.kind === 'object' && type.shape.origin === 'application' ? ownersOf(build, type.shape).reverse() : []
}

function bundlesNamed(build: Build, names: Iterable<string>): Code[] {
  return [...new Set(names)].flatMap((name) => findBundle(build, name) ?? [])
}

/** Without any, the types of every action's properties need not be worked out. */
const hasClassBundles = perBuild((build) =>
  [...bundleFiles(build).keys()].some((name) => /(?:^|\.)\p{Lu}[^.]*$/u.test(name)),
)

/** In Struts' order: the class with its interfaces and bases, its model's, their packages, then the classes of its properties. */
export function bundlesOfClass(build: Build, facts: ClassFacts): Code[] {
  if (bundleFiles(build).size === 0) return []
  const own = facts.resourceNames
  const model = facts.roles.has('ModelDriven') ? ownersOfProperty(build, facts, 'model') : []
  const properties = hasClassBundles(build) ? [...facts.shape.properties.keys()] : []
  const ofProperties = properties.flatMap((name) =>
    bundlesNamed(build, ownersOfProperty(build, facts, name)).map(
      (bundle) => code`{ ...${bundle}, prefix: ${`${name}.`} }`,
    ),
  )
  return [...bundlesNamed(build, [...own, ...model, ...own.flatMap(packageBundles)]), ...ofProperties]
}

/** The bundles of a visited object's class, with those of its packages. */
export const bundlesOfOwners = (build: Build, owners: readonly string[]): Code[] =>
  bundlesNamed(build, [...owners, ...owners.flatMap(packageBundles)])
