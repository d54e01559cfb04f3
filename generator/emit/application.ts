import { type Code, code, type Literal, object, runtime, runtimeType } from '../../templates/code.js'
import type { EntryModule } from '../../templates/collect.js'
import { appModule, serverModule } from '../../templates/entries.js'
import { routesModule } from '../../templates/routes.js'
import { invalidSetting } from '../diagnostics/catalogue/link.js'
import type { Build } from '../link/build.js'
import { mapperSettings } from '../link/mapper-settings.js'
import { shippedFiles } from '../link/web-files.js'
import { actionTypes, routeTypes } from '../typed/routes.js'
import { prepareChains } from './chain.js'
import { dispatchTable } from './dispatch-table.js'
import { features } from './features.js'
import { errorPages, fileLocator, resourceTable } from './resources.js'
import { routingHooks } from './routing-hooks.js'

/** The generated files that others are reached from. */
export function emitApplication(build: Build): EntryModule[] {
  prepareChains(build)
  const definition = build.declare.constant(
    { file: 'definition.ts', name: 'definition' },
    object(definitionEntries(build), 'tall'),
    runtimeType('ApplicationDefinition'),
  )
  const server = serverModule(definition, shippedFiles(build).size > 0)
  return [appModule(definition, actionTypes(build)), routesModule(routeTypes(build)), server].flat()
}

function definitionEntries(build: Build): Record<string, Code | Literal> {
  const { constants } = build.config
  const isAmbient =
    constants.flag('gusset.ambientContext') ||
    build.classes.mentions(/\bActionContext\s*\??\.\s*current\b|\bcurrent\b[^=;]*\}\s*=\s*ActionContext\b/)
  const limit = (name: string, fallback: number): number | undefined =>
    constants.get(name) ? constants.number(name, fallback) : undefined
  const [header, request] = [limit('gusset.limits.headerTime', 30), limit('gusset.limits.bodyTime', 300)]

  // Chains and pages first: what they use decides what the rest has to provide.
  const entries = {
    table: dispatchTable(build),
    findResource: resourceTable(build),
    errorPage: errorPages(build),
    ...routingHooks(build),
    locateFile: fileLocator(build),
    contextPath: mapperSettings(build).contextPath || undefined,
    logger: loggerOf(build),
    enter: isAmbient ? runtime('withAmbientContext') : undefined,
    chainLength: limit('gusset.limits.chainLength', 32),
    timeLimits:
      (header ?? request) === undefined ? undefined : object({ header: header ?? 30, request: request ?? 300 }),
  }
  return Object.assign(entries, ...features.map((feature) => feature.define?.(build)))
}

function loggerOf({ config, classes, report }: Build): Code | undefined {
  const constant = config.constants.get('gusset.logger')
  if (!constant) return undefined
  const found = classes.find(constant)
  const logger = found ? code`new ${found.reference}()` : classes.findExport(constant)?.reference
  if (!logger)
    report(invalidSetting(constant.position, constant.name, constant.text, 'an export such as ./src/log.js#logger'))
  return logger
}
