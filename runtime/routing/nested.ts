import { Context } from '../core/context.js'
import type { Pending } from '../core/pending.js'
import { HttpError } from '../http/errors.js'
import { Parameters } from '../http/parameters.js'
import type { Response } from '../http/response.js'
import { findMapping } from './mapper.js'
import { resolvePath } from './path.js'
import { resolve } from './resolve.js'
import { type Destination, type Mapping, noGroups } from './table.js'

export interface NestedOptions {
  readonly parameters?: Parameters
  readonly response?: Response
  readonly runsResult?: boolean
}

export function contextBelow(previous: Context, mapping: Mapping): Context {
  const limit = previous.exchange.application.definition.chainLength ?? 32
  let length = 1
  for (let outer: Context | undefined = previous; outer; outer = outer.previous) length++
  if (length > limit) {
    throw new HttpError(500, `More than ${limit} actions ran inside each other (gusset.limits.chainLength).`)
  }
  return new Context(previous.exchange, mapping, previous)
}

function mappingFor(context: Context, destination: Destination): Mapping {
  const { exchange } = context
  const { table, unknownAction } = exchange.application.definition
  const mapping = findMapping(table, destination, context.mapping.extension) ?? unknownAction?.(exchange, destination)
  if (mapping) return mapping
  throw new HttpError(404, `No action "${destination.name}" is mapped in the namespace "${destination.namespace}".`)
}

function run(context: Context): Pending<Context> {
  const outcome = context.exchange.application.enter(context, context.mapping.run)
  return outcome instanceof Promise ? outcome.then(() => context) : context
}

/** Runs another action inside this one, as `s:action` does, and gives its context. */
export function runAction(context: Context, destination: Destination, options: NestedOptions = {}): Pending<Context> {
  const inner = contextBelow(context, mappingFor(context, destination))
  if (options.parameters) inner.parameters = options.parameters
  inner.response = options.response ?? inner.response
  inner.runsResult = options.runsResult ?? true
  return run(inner)
}

function chained(context: Context, mapping: Mapping): Context {
  const names = [mapping.name]
  for (let outer: Context | undefined = context; outer; outer = outer.previous) {
    names.unshift(outer.actionName)
    if (
      outer.mapping.run === mapping.run &&
      outer.actionName === mapping.name &&
      outer.namespace === mapping.namespace
    ) {
      throw new HttpError(500, `Chain results form a loop: ${names.join(' -> ')}.`)
    }
  }
  context.next = contextBelow(context, mapping)
  context.next.runsResult = context.runsResult
  context.next.followsChains = context.followsChains
  return context.next
}

/** The chain result, to a route that the build has linked. */
export function chainTo<T extends Pending<string>>(
  context: Context,
  { namespace, name, method }: Destination,
  chain: (context: Context) => T,
): T {
  const { extension } = context.mapping
  const mapping: Mapping = {
    kind: 'action',
    namespace,
    name,
    extension,
    method,
    groups: noGroups,
    parameters: undefined,
    run: chain,
  }
  return context.exchange.application.enter(chained(context, mapping), chain)
}

/** The chain result, to an action that only the request can tell. */
export function chainToName(context: Context, destination: Destination): Pending<Context> {
  return run(chained(context, mappingFor(context, destination)))
}

/** Puts the parameters of a location's query string ahead of the request's own. */
export function addQuery(context: Context, query: string): void {
  const parameters = new Parameters()
  for (const [name, value] of new URLSearchParams(query)) parameters.append(name, value)
  for (const [name, values] of context.parameters) for (const value of values) parameters.append(name, value)
  context.parameters = parameters
}

/** Hands the request to the action, page or static file at a URL of this application. The value stack stays. */
export function forward(context: Context, url: string): Pending<void> {
  const mark = url.indexOf('?')
  const path = resolvePath(mark < 0 ? url : url.slice(0, mark), context.exchange.path)
  const mapping = resolve(context.exchange, path)
  if (!mapping) throw new HttpError(404, `There is nothing at ${path} to forward to.`)
  context.next = contextBelow(context, mapping)
  context.next.isForward = true
  if (mark >= 0) addQuery(context.next, url.slice(mark + 1))
  const done = run(context.next)
  if (done instanceof Promise) return done.then(() => {})
}

/** The path of a computed location, whose query, if it has one, joins the parameters. */
export function locate(context: Context, location: string): string {
  const mark = location.indexOf('?')
  if (mark >= 0) addQuery(context, location.slice(mark + 1))
  return resolvePath(mark < 0 ? location : location.slice(0, mark), `${context.namespace.replace(/\/$/, '')}/`)
}
