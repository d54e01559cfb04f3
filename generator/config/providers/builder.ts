// biome-ignore lint/style/noRestrictedImports: only types, which hold this side of the API to what users are promised
import type { ConfigBuilder, PackageBuilder } from '../../../runtime/convention/provider.js'
import { implementationOf, interceptorClasses, resultClasses } from '../../defaults/class-names.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import type { ActionDeclaration, Declared, Definition, StackDeclaration } from '../declarations.js'
import { splitList } from '../lists.js'
import { actionSettings, Settings } from '../settings.js'

const packageOptions = [
  'namespace',
  'extends',
  'abstract',
  'strictMethodInvocation',
  'defaultInterceptor',
  'defaultResultType',
  'defaultAction',
  'defaultClass',
  'globalResults',
  'globalExceptions',
  'globalAllowedMethods',
] as const

/** What a provider is given. `caller` is the place in its source of the call that is being made. */
export function configBuilder(declared: Declared, caller: () => Position): ConfigBuilder {
  const builder: ConfigBuilder = {
    constant(name, value) {
      const read = new Settings(caller())
      declared.constants.push({
        name: read.text(name, 'a constant’s name').text,
        value: read.scalar(value, `the constant "${name}"`),
        source: 'provider',
      })
      return builder
    },
    bean(className, options) {
      const read = new Settings(caller())
      const { name, type, scope } = read.fields(options, 'a bean', ['name', 'type', 'scope'])
      declared.beans.push({
        className: read.text(className, 'a bean’s class'),
        name: read.optionalText(name, '"name"')?.text,
        type: read.optionalText(type, '"type"'),
        scope: read.optionalText(scope, '"scope"')?.text,
        optional: false,
      })
      return builder
    },
    package: (name, options) => addPackage(name, options, declared, caller),
  }
  return builder
}

function addPackage(name: string, options: unknown, declared: Declared, caller: () => Position): PackageBuilder {
  const read = new Settings(caller())
  const fields = read.fields(options, 'a package', packageOptions)
  const members: Members = { actions: [], interceptors: [], stacks: [], resultTypes: [] }
  declared.packages.push({
    ...members,
    name: read.text(name, 'a package’s name').text,
    namespace: read.optionalText(fields.namespace, '"namespace"')?.text ?? '',
    parents: read.texts(fields.extends ?? 'struts-default', '"extends"').flatMap((list) => splitList(list)),
    isAbstract: read.flag(fields.abstract, '"abstract"') ?? false,
    strictMethodInvocation: read.flag(fields.strictMethodInvocation, '"strictMethodInvocation"'),
    defaultInterceptor: read.references(fields.defaultInterceptor)[0],
    defaultResultType: read.optionalText(fields.defaultResultType, '"defaultResultType"'),
    defaultAction: read.optionalText(fields.defaultAction, '"defaultAction"'),
    defaultClass: read.optionalText(fields.defaultClass, '"defaultClass"'),
    globalResults: read.results(fields.globalResults),
    globalExceptionMappings: read.exceptions(fields.globalExceptions),
    globalAllowedMethods: read.texts(fields.globalAllowedMethods, '"globalAllowedMethods"'),
    position: read.position,
  })
  return packageBuilder(members, caller)
}

interface Members {
  readonly actions: ActionDeclaration[]
  readonly interceptors: Definition[]
  readonly stacks: StackDeclaration[]
  readonly resultTypes: Definition[]
}

function packageBuilder(members: Members, caller: () => Position): PackageBuilder {
  const definer =
    (definitions: Definition[], builtIns: typeof resultClasses): PackageBuilder['interceptor'] =>
    (name, className, params) => {
      const read = new Settings(caller())
      const implementation = implementationOf(read.text(className, 'the class’s name'), builtIns)
      definitions.push({ name: read.text(name, 'the name'), implementation, params: read.params(params) })
      return builder
    }
  const builder: PackageBuilder = {
    interceptor: definer(members.interceptors, interceptorClasses),
    resultType: definer(members.resultTypes, resultClasses),
    stack(name, interceptors) {
      const read = new Settings(caller())
      members.stacks.push({ name: read.text(name, 'a stack’s name'), references: read.references(interceptors) })
      return builder
    },
    action(name, options) {
      const read = new Settings(caller())
      const fields = read.fields(options, 'an action', [...actionSettings, 'class', 'method', 'allowedMethods'])
      members.actions.push({
        ...read.action(read.text(name, 'an action’s name').text, fields),
        className: read.optionalText(fields.class, '"class"'),
        method: read.optionalText(fields.method, '"method"'),
        allowedMethods:
          fields.allowedMethods === undefined ? undefined : read.texts(fields.allowedMethods, '"allowedMethods"'),
      })
      return builder
    },
  }
  return builder
}
