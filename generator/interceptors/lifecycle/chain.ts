import { type Code, code, isEmpty, join, lines, local, nothing, runtime } from '../../../templates/code.js'
import type { ClassFacts, PropertyFact, TypeFact } from '../../classes/facts.js'
import { lineage } from '../../classes/inheritance.js'
import { collectsErrors, isInjectedByRole, modelGetter } from '../../classes/roles.js'
import { acceptedType, readProperty, writeProperty } from '../../classes/types.js'
import { uncopiedProperty } from '../../diagnostics/catalogue/validation.js'
import type { Build } from '../../link/build.js'
import type { Chain } from '../../link/chain.js'
import { followsException } from '../../link/earlier-actions.js'
import { listParam } from '../../link/params.js'
import type { BuiltInInterceptor } from '../interceptor.js'

type Filter = (property: string) => boolean

export const chain: BuiltInInterceptor = {
  id: 'chain',
  params: ['excludes', 'includes'],
  step({ params }, chain) {
    const [excludes, includes] = [listParam(params, 'excludes'), listParam(params, 'includes')]
    const wanted: Filter = (name) => !excludes.includes(name) && (includes.length === 0 || includes.includes(name))
    // A subclass is tested before its base, even if nothing is copied from it.
    const sources = chain.scope.earlierActions.toSorted((a, b) => lineage(b).length - lineage(a).length)
    const copies = sources.map((source) => ({ source, copy: copyAction(source, wanted, chain) }))
    const copied = copies.filter(({ copy }) => !isEmpty(copy)).map(({ source }) => source.qualifiedName)
    const exception = copyException(wanted, chain)
    if (copied.length === 0 && isEmpty(exception))
      return { skipped: 'no earlier action has anything to copy to this one' }
    const branches = copies
      .filter(({ source }) => lineage(source).some(({ qualifiedName }) => copied.includes(qualifiedName)))
      .map(
        ({ source, copy }) => code`
          if (earlier.action instanceof ${source.reference}) {
            ${copy}
          }
        `,
      )
    return {
      before: code`
        for (const earlier of ${runtime('earlierRuns')}(context)) {
          ${lines([join(branches, code` else `), exception])}
        }
      `,
      addsErrors: isOn(chain.build, 'copyErrors') || isOn(chain.build, 'copyFieldErrors'),
    }
  },
}

function isOn({ config: { constants } }: Build, name: string): boolean {
  return constants.flag(`struts.chaining.${name}`, false) || constants.flag(`struts.xwork.chaining.${name}`, false)
}

function copyAction(source: ClassFacts, wanted: Filter, chain: Chain): Code {
  if (source.roles.has('Unchainable')) return nothing
  const model = modelGetter(source)?.returns
  const fromModel = model ? copyProperties(code`model`, model, wanted, chain) : nothing
  return lines([
    copyProperties(code`earlier.action`, source.type, wanted, chain),
    collectsErrors(source) && collectsErrors(chain.route.class) && copyErrors(wanted, chain.build),
    model &&
      !isEmpty(fromModel) &&
      code`
        const model = earlier.model as ${model.spelling} | null | undefined
        if (model) {
          ${fromModel}
        }
      `,
  ])
}

/** An exception mapping leaves `exception` and `exceptionStack` on the stack, so they are copied like the rest. */
function copyException(wanted: Filter, { build, route }: Chain): Code {
  if (!followsException(build, route)) return nothing
  const copy = (name: string, value: Code, testFor: (type: TypeFact) => Code | undefined): Code | undefined => {
    const to = route.class.shape.properties.get(name)
    const test = to && wanted(name) && receives(build, route.class, to) ? testFor(acceptedType(to)) : undefined
    return to && test && code`if (${test}) ${writeProperty(code`action`, to, value)}`
  }
  const thrown = code`earlier.exception`
  const isError = code`${thrown} instanceof Error`
  return lines([
    copy('exception', thrown, (type) => {
      if (type.kind !== 'object') return type.kind === 'unknown' ? isError : undefined
      const { class: facts, name } = type.shape
      return name === 'Error' ? isError : facts && code`${thrown} instanceof ${facts.reference}`
    }),
    copy('exceptionStack', code`${thrown}.stack ?? ''`, ({ kind }) => (kind === 'string' ? isError : undefined)),
  ])
}

function copyErrors(wanted: Filter, build: Build): Code {
  const copies = (constant: string, property: string): boolean => isOn(build, constant) && wanted(property)
  return lines([
    copies('copyErrors', 'actionErrors') &&
      code`${runtime('copyMessages')}(earlier.action.actionErrors, action.actionErrors)`,
    copies('copyMessages', 'actionMessages') &&
      code`${runtime('copyMessages')}(earlier.action.actionMessages, action.actionMessages)`,
    copies('copyFieldErrors', 'fieldErrors') && code`${runtime('copyFieldErrors')}(earlier.action, action)`,
  ])
}

function copyProperties(source: Code, type: TypeFact, wanted: Filter, { build, route }: Chain): Code {
  if (type.kind !== 'object') return nothing
  const statements = [...route.class.shape.properties.values()].map((to) => {
    const from = type.shape.properties.get(to.name)
    if (!from?.readable || !wanted(to.name) || !receives(build, route.class, to)) return nothing
    if (build.classes.isAssignable(from.type, to.type)) return copyProperty(readProperty(source, from), from.type, to)
    build.report(uncopiedProperty(to.position, to.name, type.shape.name, route.class.name))
    return nothing
  })
  return lines(statements)
}

function receives(build: Build, owner: ClassFacts, property: PropertyFact): boolean {
  if (!property.writable || property.origin === 'gusset') return false
  if (property.paramDepth === undefined && isOn(build, 'requireAnnotations')) return false
  const { wiring } = build
  const { name } = property
  return !wiring.injects(owner, name) && !wiring.configures(owner, name) && !isInjectedByRole(owner, name)
}

/** A missing value leaves alone a property whose type has no room for it. */
function copyProperty(value: Code, type: TypeFact, to: PropertyFact): Code {
  const { allowsNull, allowsUndefined } = acceptedType(to)
  const fits = (!type.allowsNull || allowsNull) && (!type.allowsUndefined || allowsUndefined)
  if (fits) return writeProperty(code`action`, to, value)
  const held = local(`earlier ${to.name}`)
  return code`
    {
      const ${held} = ${value}
      if (${held} != null) ${writeProperty(code`action`, to, held)}
    }
  `
}
