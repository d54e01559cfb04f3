import { type Code, code, runtime } from '../../templates/code.js'
import { beanNotStarted } from '../diagnostics/catalogue/beans.js'
import { beanAwaitsPorting } from '../diagnostics/catalogue/migrate.js'
import type { Diagnostic, Located, Position } from '../diagnostics/diagnostic.js'
import { type Build, perBuildLedger } from '../link/build.js'
import { reasonOf } from '../link/failure.js'
import { withOrigin } from '../link/origins.js'
import { type Definition, labelOf, scopeOf } from './definition.js'
import { graphOf } from './graph.js'
import { instancesOf } from './instances.js'
import type { Needs } from './needs.js'
import { classOfBean } from './product.js'
import { registryOf } from './registry.js'

/** By position, which a definition shares with the copies that actions and interceptors are made from. */
const usedDefinitions = perBuildLedger<Position>()

/** The expression for a bean that the configuration asks for. If it cannot be made, only its requests fail. */
export function useBean(build: Build, definition: Definition, name: Located, application?: Code): Code {
  usedDefinitions(build).add(definition.position)
  const bean = graphOf(build).beanOf(definition)
  graphOf(build).report(bean, [{ text: `"${name.text}"`, position: name.position }])
  const { fault, plan } = bean
  const refusal = runtime(fault?.name === beanAwaitsPorting.entry.name ? 'unportedBean' : 'unavailableBean')
  const instance = fault
    ? code`${refusal}<${plan.type.spelling}>(${reasonOf(fault)})`
    : instancesOf(build).outside(application).instanceOf(definition)
  return withOrigin(instance, { fault, bean: plan.class, isBean: true })
}

/** Reports what is wrong with needs that are no bean's, such as an interceptor's, and gives their first fault. */
export function checkNeeds(build: Build, { problems, dependencies }: Needs, origin: Located): Diagnostic | undefined {
  const graph = graphOf(build)
  for (const problem of problems) build.report({ ...problem, trail: [origin] })
  for (const { target, step } of dependencies) graph.report(graph.beanOf(target), [origin, step])
  const faults = dependencies.flatMap(({ target }) => graph.beanOf(target).fault ?? [])
  return [...problems, ...faults].find(({ severity }) => severity !== 'note')
}

/** A singleton with an init method may work on its own, as a scheduler does, so it is started although no route needs it. */
export function startIndependentBeans(build: Build): void {
  const graph = graphOf(build)
  for (const definition of registryOf(build).all()) {
    if (usedDefinitions(build).has(definition.position)) continue
    if (definition.isLazy || scopeOf(definition) !== 'singleton' || !asksToStart(build, definition)) continue
    const bean = graph.beanOf(definition)
    if (!bean.fault) useBean(build, definition, { text: labelOf(definition), position: definition.position })
    else if (!graph.isReported(bean))
      build.report(beanNotStarted(definition.position, labelOf(definition), bean.fault.message))
  }
}

function asksToStart(build: Build, definition: Definition): boolean {
  const facts = classOfBean(build, definition)
  if (!facts) return false
  const methods = [...facts.shape.methods.values()].filter(({ origin }) => origin === 'application')
  return methods.some(
    ({ name, marks }) => name === definition.init?.text || marks.some((mark) => mark.name === 'PostConstruct'),
  )
}
