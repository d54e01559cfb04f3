import { array, awaited, type Code, code, lines, list, runtime, runtimeType } from '../../templates/code.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Build } from '../link/build.js'
import { classInRole, hooksOf } from '../link/hooks.js'
import { mapperSettings } from '../link/mapper-settings.js'

type Entries = Readonly<Record<string, Code | undefined>>

/** The entries of the definition that let something other than the default mapper have a say. */
export function routingHooks(build: Build): Entries {
  const { dynamicMethods, actionPrefix } = mapperSettings(build)
  const handlers = hooksOf(build, 'UnknownHandler', 'handleUnknownAction').map(({ name }) => onExchange(build, name))
  return {
    ...mapperEntries(build),
    remap: dynamicMethods || actionPrefix ? code`${runtime('submitButtons')}(${actionPrefix})` : undefined,
    unknownAction:
      handlers.length > 0
        ? code`(exchange, destination) => ${runtime('handleUnknownAction')}(exchange, ${array(handlers)}, destination)`
        : undefined,
    onStart: startListeners(build),
  }
}

const onExchange = ({ wiring }: Build, name: Located): Code =>
  wiring.shared(name, undefined, code`exchange.application`)

function mapperEntries(build: Build): Entries {
  const { mapper } = mapperSettings(build)
  if (mapper === 'default') return {}
  if (mapper === 'restful') {
    return { mapper: runtime('restfulMapper'), pathOf: runtime('restfulPath') }
  }
  if (mapper === 'restful2') {
    const id = build.config.constants.text('struts.mapper.idParameterName')
    const values = list([code`exchange`, code`standard`, ...(id ? [id] : [])])
    return { mapper: code`(exchange, _path, standard) => ${runtime('restful2Mapper')}(${values})` }
  }
  const owner = classInRole(build, mapper.className, 'action mapper', ['getMapping'])
  if (!owner) return {}
  return {
    mapper: code`(exchange, _path, standard) => ${runtime('askMapper')}(exchange, ${onExchange(build, mapper.className)}, standard)`,
    pathOf: owner.shape.methods.has('getUri')
      ? code`(context, destination) => ${runtime('askForUri')}(${build.wiring.shared(mapper.className)}, destination)`
      : undefined,
  }
}

function startListeners(build: Build): Code | undefined {
  const calls = hooksOf(build, 'DispatcherListener').map(({ name }) =>
    awaited(code`${runtime('startListener')}(application, ${build.wiring.shared(name, undefined, code`application`)})`),
  )
  if (calls.length === 0) return undefined
  const shape = {
    parameters: [code`application: ${runtimeType('Application')}`],
    returns: code`void`,
    body: lines(calls),
  }
  return build.declare.function({ file: 'definition.ts', name: 'onStart' }, shape).name
}
