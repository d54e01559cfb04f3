import { type Code, isCode } from '../../templates/code.js'
import { missingResult } from '../diagnostics/catalogue/link.js'
import type { Value } from '../expressions/scope.js'
import type { Build } from './build.js'
import type { ResultCause } from './chain.js'
import { hooksOf } from './hooks.js'
import { isRemote } from './is-remote.js'
import { type Outcomes, outcomesOf } from './outcomes.js'
import type { Route } from './routes.js'

/** The ways in which one chain can end, gathered while its steps are compiled. */
export class Exits {
  readonly codes = new Map<string, ResultCause | undefined>()
  isOpen = false
  objects: Outcomes['objects'] = 'none'

  add(outcome: string | Code | Value, cause: ResultCause | undefined): void {
    if (isCode(outcome)) {
      this.isOpen = true
      return
    }
    const { codes, isOpen, objects } =
      typeof outcome === 'string'
        ? ({ codes: [outcome], isOpen: false, objects: 'none' } as const)
        : outcomesOf(outcome.type)
    for (const code of codes) this.codes.set(code, this.codes.get(code) ?? cause)
    this.isOpen ||= isOpen
    if (objects !== 'none') this.objects = objects
  }

  /** Reports each code that has a cause and no result. */
  check(build: Build, route: Route): void {
    const { config, name, isImplied } = route
    // With no results of its own, it is only ever called remotely, and that needs none.
    if (isRemote(route) && config.results.every(({ isGlobal }) => isGlobal)) return
    const mapped = config.results.map((result) => result.name)
    const catchesAll = mapped.some((code) => code === '*' || code.includes('{'))
    if (isImplied || catchesAll || hooksOf(build, 'UnknownHandler', 'handleUnknownResult').length > 0) return
    for (const [code, cause] of this.codes) {
      if (!cause || code === 'none' || mapped.includes(code)) continue
      const trail = cause.position === config.position ? [] : [{ text: cause.reason, position: cause.position }]
      build.report(missingResult(config.position, name, code, cause.reason, mapped, trail))
    }
  }
}
