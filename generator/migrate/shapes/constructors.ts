import { type JavaClass, type JavaMethod, simpleName } from '../java/model.js'
import { splitAt } from '../java/tokens.js'
import { initializerOf, notPorted, operand, statementsOf, translateBody } from './bodies.js'
import { fieldsOf, isPublic } from './fields.js'
import { frameworkBase, type Signature } from './framework.js'
import { parameterList, signatureOf } from './methods.js'
import { type Program, rolesOf } from './program.js'
import { block, commented, jsdoc, spaced } from './text.js'
import { classOf, notNull, orNull, plain, type ShapeType } from './types.js'
import { mainConstructor, type Site } from './values.js'

/** A bean's constructor is given beans, which are never null. */
function parametersOf(program: Program, method: JavaMethod | undefined): Signature['parameters'] {
  const parameters = method ? signatureOf(program, { method, via: undefined }).parameters : []
  return parameters.map((one) =>
    classOf(one.type) && classOf(one.type)?.kind !== 'enum' ? { ...one, type: notNull(one.type) } : one,
  )
}

/** What `super()` takes. */
function inheritedParameters(program: Program, owner: JavaClass): ShapeType[] {
  const base = program.hierarchy.baseOf(owner)?.class
  if (!base) return []
  const main = mainConstructor(program, base)
  return main ? parametersOf(program, main).map(({ type }) => type) : inheritedParameters(program, base)
}

/** What has to happen before an instance is of use, though no constructor of its own says so. */
function unfinishedBusiness(site: Site): string[] {
  const { program, owner } = site
  const roles = rolesOf(program, owner)
  const base = program.hierarchy.baseOf(owner)
  const isForeign =
    base && !base.class && !/^(?:Object|ActionSupport|DefaultActionSupport)$/.test(simpleName(base.name))
  const fields = fieldsOf(program, owner).filter(
    (field) => isPublic(field) && !field.isLeftOut && field.source !== 'bean' && field.java.initializer,
  )
  const isMissingBean = owner.file.path === undefined && roles.size === 1 && roles.has('bean')
  return [
    ...(isForeign && roles.has('action')
      ? [`Its base class, ${base.name}, is not in the sources. Port what the actions need of it.`]
      : []),
    ...(isMissingBean ? ['Write what the application needs of it.'] : []),
    ...fields.flatMap((field) =>
      initializerOf(site, field) === undefined ? `${field.java.name} = ${field.java.initializer};` : [],
    ),
    ...owner.blocks.filter((source) => !source.startsWith('static')),
  ]
}

export function writeConstructor(site: Site): string[] {
  const { program, owner } = site
  const main = mainConstructor(program, owner)
  const signature = { parameters: parametersOf(program, main), returns: plain('void') }
  const statements = main ? statementsOf(main) : []
  const written = /^super\((.*)\)$/s.exec(statements[0] ?? '')?.[1]
  const given = splitAt(written ?? '', ',')
  const hasBase = program.hierarchy.baseOf(owner)?.class !== undefined || frameworkBase(program, owner) !== undefined
  const takesMessage =
    given.length === 1 && rolesOf(program, owner).has('exception') && !program.hierarchy.baseOf(owner)?.class
  const wanted = takesMessage ? [orNull(plain('string'))] : inheritedParameters(program, owner)
  const values = wanted.map((type, index) =>
    main && given.length === wanted.length ? operand(site, main, signature, given[index] ?? '', type) : undefined,
  )
  const callsBase = given.length === wanted.length && !values.includes(undefined)
  const baseCall = hasBase
    ? [
        `super(${values.map((value) => (value ? `${value}${takesMessage && !value.startsWith("'") ? ' ?? undefined' : ''}` : 'undefined as never')).join(', ')})`,
      ]
    : []

  const business = unfinishedBusiness(site)
  const own = main ? translateBody(site, main, signature, statements.slice(written === undefined ? 0 : 1)) : []
  const isDone = callsBase && own !== undefined && business.length === 0
  const body = isDone ? own : [...business.flatMap(commented), ...notPorted(site, 'constructor', main?.body ?? '')]
  const isNeeded = body.length + signature.parameters.length + wanted.length > 0
  const others = owner.constructors.filter((one) => one !== main).map(({ source }) => commented(source))
  const heading = `constructor${parameterList(site, signature.parameters)}`
  return spaced([isNeeded ? [...jsdoc(main?.javadoc), ...block(heading, [...baseCall, ...body])] : [], ...others])
}
