import { array, type Code, code, join, object, runtime, runtimeType } from '../../templates/code.js'
import { roleMethod } from '../classes/roles.js'
import { javaPattern } from '../config/java-pattern.js'
import { splitPatterns } from '../config/lists.js'
import type { Params } from '../config/model.js'
import type { Located, Report } from '../diagnostics/diagnostic.js'
import { fileFor } from '../emit/class-file.js'
import type { Chain } from '../link/chain.js'
import { numberParam } from '../link/params.js'
import { sharedFile } from './emit/parsers.js'
import type { Target } from './targets.js'

export const filterParams = [
  'excludeParams',
  'acceptParamNames',
  'excludedValuePatterns',
  'acceptedValuePatterns',
  'paramNameMaxLength',
]

function patternList(report: Report, ...lists: (Located | undefined)[]): Code | undefined {
  const patterns = lists.flatMap(splitPatterns).flatMap((item) => javaPattern(item, report, 'i') ?? [])
  return patterns.length > 0 ? array(patterns) : undefined
}

function filterTest({ build }: Chain, params: Params): Code | undefined {
  const { report, config } = build
  const constant = (name: string): Located | undefined => config.constants.get(`struts.${name}Patterns`)
  const accepted = params.get('acceptParamNames') ?? constant('override.accepted')
  const filter = {
    excludedNames: patternList(
      report,
      params.get('excludeParams'),
      constant('override.excluded'),
      constant('additional.excluded'),
    ),
    acceptedNames: accepted && patternList(report, accepted, constant('additional.accepted')),
    excludedValues: patternList(report, params.get('excludedValuePatterns')),
    acceptedValues: patternList(report, params.get('acceptedValuePatterns')),
  }
  if (!Object.values(filter).some(Boolean)) return undefined
  const name = build.declare.constant({ file: sharedFile, name: 'parameterFilter' }, object(filter, 'tall'))
  return code`${runtime('passesFilter')}(input, ${name})`
}

function droppedLogger(targets: readonly Target[], { route }: Chain): Code {
  const depths = new Map([...route.class.shape.properties.keys()].map((name) => [name, -1]))
  for (const { members } of targets.toReversed()) {
    for (const name of members.shape.properties.keys()) if (!depths.has(name)) depths.set(name, -1)
    for (const { property, depth } of members.fields) depths.set(property.name, depth)
  }
  return code`${runtime('explainDropped')}(new Map(${array([...depths].map((entry) => array(entry)))}))`
}

export interface RuleOptions {
  readonly markers?: readonly Code[]
  /** Further conditions on `input`. */
  readonly tests?: readonly Code[]
  /** In place of the 100 characters that Struts allows a form's names. */
  readonly maxNameLength?: number
  /** Whether a dev build logs what is dropped. */
  readonly explains?: boolean
}

/** The `BindingRules` for an interceptor's params, as the last argument of a call: none if there are no rules. */
export function rulesArgument(chain: Chain, targets: readonly Target[], params: Params, options: RuleOptions): Code[] {
  const { build, route } = chain
  const byName = roleMethod(route.class, 'ParameterNameAware', 'acceptableParameterName')
  const byValue = roleMethod(route.class, 'ParameterValueAware', 'acceptableParameterValue')
  const tests = [
    filterTest(chain, params),
    ...(options.tests ?? []),
    byName && code`(${runtime('isContainer')}(input) || action.acceptableParameterName(input.name))`,
    byValue && code`input.values.every((value) => action.acceptableParameterValue(value))`,
  ].filter(Boolean)
  const rules = {
    markers: options.markers?.length ? array(options.markers) : undefined,
    maxNameLength: numberParam(params, 'paramNameMaxLength', options.maxNameLength, build.report),
    isStrict: byName && true,
    accepts:
      tests.length > 0
        ? code`(${byName || byValue ? code`input, action` : code`input`}) => ${join(tests, code` && `)}`
        : undefined,
    dropped: build.isDev && options.explains ? droppedLogger(targets, chain) : undefined,
  }
  if (Object.values(rules).every((rule) => rule === undefined)) return []
  const type = code`${runtimeType('BindingRules')}<${byName || byValue ? chain.action.type.spelling : code`object`}>`
  const file = rules.dropped ? fileFor(route.class.shape, sharedFile) : sharedFile
  return [build.declare.constant({ file, name: 'bindingRules' }, object(rules, 'tall'), type)]
}
