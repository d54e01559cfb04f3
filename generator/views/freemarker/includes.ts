import type { Located } from '../../diagnostics/diagnostic.js'
import { suggestion } from '../../diagnostics/suggest.js'
import type { Value } from '../../expressions/scope.js'
import { findLibrary } from '../jsp/libraries.js'
import type { Channel, Page } from '../page.js'
import { resolvePath, treeOf } from '../sources.js'
import type { ViewNode } from '../tree.js'
import { foldTerm } from './constants.js'
import { directive, type Environment, mistake, unsupported } from './environment.js'
import { Evaluation } from './evaluation.js'
import { lower } from './lower.js'
import { findTemplate, Namespace, taglibUri } from './namespace.js'
import { elementsIn, type Source } from './source.js'
import type { Element, ElementOf } from './syntax/tree.js'

/** What an included template takes over from its includer. Variables reach it through the page. */
export interface Inheritance {
  readonly namespace: Namespace
  readonly settings: ReadonlyMap<string, Located>
}

export const inheritance: Channel<Inheritance> = {
  name: 'freemarker',
  identify: ({ namespace, settings }) => namespace.identity() + JSON.stringify([...settings]),
}

function sourceFor(
  { kind, path, position }: ElementOf<'include' | 'import'>,
  environment: Environment,
): Source | ViewNode {
  const { build } = environment.unit.page
  const reference = foldTerm(path, environment)
  if (typeof reference !== 'string')
    return unsupported(position, `A computed #${kind}`, `Use an #if with one #${kind} for each template.`)
  const wanted = resolvePath(environment.source.path, reference)
  return (
    findTemplate(build, environment.source.path, reference) ??
    mistake(
      position,
      `There is no template ${wanted}.`,
      suggestion(wanted, build.views.paths(), 'Add it; its name must end in .ftl.'),
    )
  )
}

export function lowerInclude(element: ElementOf<'include'>, environment: Environment): ViewNode | [] {
  const { position, options } = element
  const source = sourceFor(element, environment)
  const option = (pattern: RegExp): unknown =>
    options.filter(({ name }) => pattern.test(name.text)).map(({ value }) => foldTerm(value, environment))[0]
  if (option(/^parse$/) === false)
    return unsupported(position, '#include with parse=false', 'Wrap the file in <#noparse>.')
  if ('kind' in source) return option(/^ignore_?missing$/i) === true ? [] : source

  const { unit } = environment
  const namespace = environment.namespace.copy()
  const effects = takeEffectsOf(source, environment, new Set())
  const sets = effects.flatMap((effect) =>
    'reach' in effect ? [(effect.reach === 'assign' ? namespace.prefix : '') + effect.name] : [],
  )
  const settings = lower(
    effects.filter(({ kind }) => kind === 'setting'),
    environment,
  )
  const write = (page: Page): void => {
    const view = treeOf(page.build, source.path)
    const variables: Record<string, Value> = Object.create(null)
    for (const name of environment.locals.keys())
      variables[name] = new Evaluation(environment).guarded().value({ kind: 'name', name, position })
    const provide = [[inheritance, { namespace, settings: new Map(unit.settings) }]] as const
    page.nest({ variables, provide }, () => view && page.include(view, 'part', position))
    page.render(settings)
  }
  return directive(position, [], write, sets)
}

/** Declares what an included template declares, and gives its assignments and settings, which outlast it too. */
function takeEffectsOf(source: Source, outer: Environment, seen: Set<string>): Element[] {
  if (seen.has(source.path)) return []
  seen.add(source.path)
  outer.namespace.declare(source)
  const environment = { ...outer, source }
  return [...elementsIn(source.body)].flatMap((element) => {
    if (element.kind === 'include' || element.kind === 'import') {
      const other = sourceFor(element, environment)
      if ('kind' in other) return []
      if (element.kind === 'include') return takeEffectsOf(other, environment, seen)
      outer.namespace.imports.set(element.name, namespaceOf(other, environment))
    }
    if (element.kind === 'assign' && declareLibrary(element, environment)) return []
    return element.kind === 'setting' || 'reach' in element ? [element] : []
  })
}

function namespaceOf(source: Source, environment: Environment): Namespace {
  const { imported } = environment.unit
  const known = imported.get(source.path)
  if (known) return known
  const namespace = new Namespace(`${source.path} `)
  imported.set(source.path, namespace)
  takeEffectsOf(source, { ...environment, namespace, locals: new Map() }, new Set())
  return namespace
}

/** An imported template runs once, for the variables that it assigns. What it prints is dropped. */
export function lowerImport(element: ElementOf<'import'>, environment: Environment): ViewNode | [] {
  const source = sourceFor(element, environment)
  if ('kind' in source) return source
  const { unit } = environment
  const namespace = namespaceOf(source, environment)
  environment.namespace.imports.set(element.name, namespace)
  if (unit.started.has(source.path)) return []
  unit.started.add(source.path)
  const body = source.body.filter(({ kind }) => kind !== 'text' && kind !== 'print')
  const nodes = lower(body, { unit, source, namespace, locals: new Map(), escapes: source.escapes, exits: {} })
  return directive(element.position, nodes, (page) => {
    for (const fault of source.faults) page.fail(fault)
    page.capture(() => page.render(nodes))
  })
}

/** Deals with `<#assign c = JspTaglibs["uri"]>`, and gives what stands for it; nothing for any other assignment. */
export function declareLibrary(
  { name, value, position }: ElementOf<'assign'>,
  { unit, namespace, source }: Environment,
): ViewNode[] | undefined {
  const uri = taglibUri(value)
  if (uri === undefined) return undefined
  const tags = findLibrary(unit.page.build, { text: uri, position }, source.path)
  if (!tags)
    return [
      mistake(
        position,
        `There is no tag library "${uri}".`,
        'Write its tags in a .tags.ts module that exports this URI.',
      ),
    ]
  namespace.libraries.set(name, tags)
  return []
}
