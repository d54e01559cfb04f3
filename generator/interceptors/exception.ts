import { type Code, code, lines, member, runtime } from '../../templates/code.js'
import type { ClassFacts } from '../classes/facts.js'
import type { InterceptorConfig } from '../config/model.js'
import { unknownException } from '../diagnostics/catalogue/link.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Build } from '../link/build.js'
import type { Chain } from '../link/chain.js'
import { flagParam } from '../link/params.js'
import type { BuiltInInterceptor } from './interceptor.js'

export const exception: BuiltInInterceptor = {
  id: 'exception',
  params: ['logEnabled', 'logLevel', 'logCategory'],
  step(config, chain) {
    const { build, route } = chain
    const mappings = nearestFirst(build, route.config.exceptionMappings)
    const logging = loggingOf(config, chain)
    if (mappings.length === 0) return { skipped: 'no exception is mapped' }
    const branches = (): Code[] =>
      mappings.map(({ mapping: { result }, test }) => {
        const outcome = code`${runtime('mapException')}(context, error, ${result.text})`
        const cause = { reason: 'an exception is mapped to it', position: result.position }
        return code`
          if (${test(code`error`)}) {
            ${lines([logging, outcome, code`return ${chain.result(result.text, cause)}`])}
          }
        `
      })
    return {
      around: (rest) => code`
        try {
          ${rest.statements()}
        } catch (error) {
          ${lines(branches())}
          throw error
        }
      `,
    }
  },
}

function loggingOf({ params }: InterceptorConfig, { build }: Chain): Code | undefined {
  if (!flagParam(params, 'logEnabled', false, build.report)) return undefined
  const wanted = params.get('logLevel')?.text.toLowerCase()
  const level = wanted === 'error' || wanted === 'fatal' ? 'error' : wanted === 'warn' ? 'warn' : 'info'
  const category = params.get('logCategory')?.text
  const fields = category ? code`{ category: ${category}, err: error }` : code`{ err: error }`
  return code`${member(code`context.log`, level)}(${fields}, 'An exception was mapped to a result')`
}

export interface Catch<Mapping> {
  readonly mapping: Mapping
  readonly class: ClassFacts
  test(thrown: Code): Code
}

/** Subclasses before their bases, so that the first test to pass is the nearest; of two for one class, the first. */
export function nearestFirst<Mapping extends { readonly exception: Located }>(
  build: Build,
  mappings: readonly Mapping[],
): Catch<Mapping>[] {
  const catches = new Map<string, Catch<Mapping>>()
  for (const mapping of mappings) {
    const found = build.classes.find(mapping.exception)
    if (!found)
      build.report(unknownException(mapping.exception.position, mapping.exception.text, build.classes.names()))
    if (!found || catches.has(found.shape.id)) continue
    const test = (thrown: Code): Code =>
      depthOf(found) === 0 ? code`${runtime('isUnexpected')}(${thrown})` : code`${thrown} instanceof ${found.reference}`
    catches.set(found.shape.id, { mapping, class: found, test })
  }
  return [...catches.values()].sort((a, b) => depthOf(b.class) - depthOf(a.class))
}

function depthOf({ shape, name, base }: ClassFacts): number {
  if (shape.origin === 'platform') return name === 'Error' ? 0 : 1
  return base ? depthOf(base) + 1 : 2
}
