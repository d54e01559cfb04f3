import { array, type Code, code, nothing, object, runtime } from '../../templates/code.js'
import type { Value } from '../expressions/scope.js'
import type { Build } from '../link/build.js'
import { configuredNumber } from '../link/configured-number.js'
import { type Exposure, jsonPlanOf } from './exposed.js'
import { dateWriter, type ScalarStyle, sharedFile } from './scalars.js'
import { jsonOf } from './writers.js'

export interface JsonOptions extends Exposure, ScalarStyle {
  readonly omitsNulls: boolean
}

/** An expression that gives the value as JSON text. */
export function serialize(build: Build, value: Value, options: JsonOptions): Code {
  const { form, remainingFilter: filter } = jsonPlanOf(build, value.type, options)
  const { omitsNulls, dateFormat } = options
  const settings = {
    filter:
      filter &&
      object({ include: filter.include && array(filter.include), exclude: filter.exclude && array(filter.exclude) }),
    omitsNulls: omitsNulls || undefined,
    maxDepth: configuredNumber(build, 'gusset.limits.jsonOutputDepth'),
    writeDate: dateFormat && dateWriter(build, dateFormat),
  }
  const trail = build.declare.constant(
    { file: sharedFile, name: 'jsonTrail' },
    code`${runtime('startTrail')}(${Object.values(settings).some((setting) => setting !== undefined) ? object(settings) : nothing})`,
  )
  return jsonOf(build, form, value.code, trail, { ...options, isFiltered: filter !== undefined })
}
