import { annotationOf, type JavaClass, type JavaMethod, simpleName } from '../java/model.js'
import { splitAt } from '../java/tokens.js'
import { isGuard } from './annotations.js'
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
  if (!method) return []
  const { parameters } = signatureOf(program, { method, via: undefined })
  if (rolesOf(program, method.owner).size === 0 && !annotationOf(method, 'Autowired', 'Inject')) return parameters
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
    ...owner.annotations.filter(isGuard).map(({ source }) => `Enforce ${source}, in an interceptor for example.`),
    ...(isMissingBean ? ['Write what the application needs of it.'] : []),
    ...fields.flatMap((field) =>
      initializerOf(site, field) === undefined ? `${field.java.name} = ${field.java.initializer};` : [],
    ),
    ...owner.blocks.filter((source) => !source.startsWith('static')),
  ]
}

/** The `super()` call, and whether it is all that Java's was. What is not known is left for the porter to give. */
function baseCall(
  site: Site,
  main: JavaMethod | undefined,
  signature: Signature,
  given: readonly string[],
): { call: string[]; isWhole: boolean } {
  const { program, owner } = site
  const translated = (type: ShapeType, index: number): string | undefined =>
    main && operand(site, main, signature, given[index] ?? '', type)
  if (program.hierarchy.baseOf(owner)?.class) {
    const wanted = inheritedParameters(program, owner)
    const values = wanted.map((type, index) => (given.length === wanted.length ? translated(type, index) : undefined))
    const call = `super(${values.map((value) => value ?? 'undefined as never').join(', ')})`
    return { call: [call], isWhole: given.length === wanted.length && !values.includes(undefined) }
  }
  const base = frameworkBase(program, owner)
  const message = base?.name === 'Error' && given.length === 1 ? translated(orNull(plain('string')), 0) : undefined
  if (message && message !== 'null')
    return { call: [`super(${message}${message.startsWith("'") ? '' : ' ?? undefined'})`], isWhole: true }
  return { call: base ? ['super()'] : [], isWhole: given.length === 0 }
}

export function writeConstructor(site: Site): string[] {
  const { program, owner } = site
  const main = mainConstructor(program, owner)
  const signature = { parameters: parametersOf(program, main), returns: plain('void') }
  const statements = main ? statementsOf(main) : []
  const written = /^super\((.*)\)$/s.exec(statements[0] ?? '')?.[1]
  const { call, isWhole } = baseCall(site, main, signature, splitAt(written ?? '', ','))
  const business = unfinishedBusiness(site)
  const own = main ? translateBody(site, main, signature, statements.slice(written === undefined ? 0 : 1)) : []
  const isDone = isWhole && own !== undefined && business.length === 0
  const body = isDone ? own : [...business.flatMap(commented), ...notPorted(site, 'constructor', main?.body ?? '')]
  const isNeeded = body.length + signature.parameters.length > 0 || call.some((line) => line !== 'super()')
  const others = owner.constructors.filter((one) => one !== main).map(({ source }) => commented(source))
  const heading = `constructor${parameterList(site, signature.parameters)}`
  return spaced([isNeeded ? [...jsdoc(main?.javadoc), ...block(heading, [...call, ...body])] : [], ...others])
}
