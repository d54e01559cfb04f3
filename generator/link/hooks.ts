import type { Code } from '../../templates/code.js'
import type { ClassFacts } from '../classes/facts.js'
import { unknownClass, unsuitableClass } from '../diagnostics/catalogue/link.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { type Build, perKey } from './build.js'

export interface Hook {
  readonly class: ClassFacts
  readonly name: Located
  /** The one instance. It uses `context`. */
  readonly instance: Code
}

/** The class behind a name, if it exists, can be made and has one of the methods; otherwise that is reported. */
export function classInRole(
  build: Build,
  name: Located,
  role: string,
  methods: readonly string[],
): ClassFacts | undefined {
  const found = build.wiring.classOf(name)
  if (!found) {
    const { text, position } = build.wiring.classNameOf(name)
    build.report(unknownClass(position, role, text, build.wiring.names()))
    return undefined
  }
  const { shape } = found
  const hasMethod = methods.some((method) => shape.methods.has(method))
  if (hasMethod && !found.isAbstract) return found
  const problem = hasMethod ? 'it is abstract' : `it has no public method ${methods.join(' or ')}`
  build.report(unsuitableClass(name.position, found.name, role, problem))
  return undefined
}

const hookMethods = {
  UnknownHandler: ['handleUnknownAction', 'handleUnknownMethod', 'handleUnknownResult'],
  ActionEventListener: ['prepare', 'handleException'],
  DispatcherListener: ['dispatcherInitialized', 'dispatcherDestroyed'],
} as const

type HookType = keyof typeof hookMethods

const declaredHooks = perKey(findHooks)

/** The `<bean>`s of a type, in the order in which they are asked, that have the method. */
export function hooksOf<Type extends HookType>(
  build: Build,
  type: Type,
  method?: (typeof hookMethods)[Type][number],
): readonly Hook[] {
  const hooks = declaredHooks(build, type)
  return method ? hooks.filter((hook) => hook.class.shape.methods.has(method)) : hooks
}

function findHooks(build: Build, type: HookType): Hook[] {
  const { beans, unknownHandlers } = build.config
  const declared = beans.filter((bean) => bean.type?.text.split('.').at(-1) === type)
  const names =
    type === 'UnknownHandler' && unknownHandlers.length > 0
      ? unknownHandlers.map((reference) => beans.find(({ name }) => name === reference.text)?.className ?? reference)
      : declared.filter((bean) => !bean.optional || build.wiring.classOf(bean.className)).map((bean) => bean.className)
  return names.flatMap((name) => {
    const found = classInRole(build, name, type, hookMethods[type])
    return found ? [{ class: found, name, instance: build.wiring.shared(name) }] : []
  })
}
