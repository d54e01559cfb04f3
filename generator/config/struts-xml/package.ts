import { implementationOf, interceptorClasses, resultClasses } from '../../defaults/class-names.js'
import { duplicateDefinition } from '../../diagnostics/catalogue/config.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type {
  ActionDeclaration,
  Definition,
  InterceptorReference,
  PackageDeclaration,
  ResultDeclaration,
} from '../declarations.js'
import { splitList } from '../lists.js'
import type { ExceptionMapping } from '../model.js'
import type { XmlElement } from '../xml.js'
import { flag, optional, readParams, required, select, unlessEmpty } from './elements.js'

export function readPackage(element: XmlElement, report: Report): PackageDeclaration {
  const only = (name: string): XmlElement | undefined => {
    const [first, ...others] = select(element, name)
    for (const other of others)
      report(duplicateDefinition(first?.position ?? other.position, `<${name}>`, other.position))
    return first
  }
  const define = (child: XmlElement, builtIns: typeof resultClasses): Definition => ({
    name: required(child, 'name'),
    implementation: implementationOf(required(child, 'class'), builtIns),
    params: readParams(child, report),
  })
  const resultTypes = select(element, 'result-types', 'result-type')
  const defaultType = resultTypes.findLast((type) => flag(type, 'default', report))
  const defaultInterceptor = only('default-interceptor-ref')
  const defaultAction = only('default-action-ref')
  const defaultClass = only('default-class-ref')
  return {
    name: required(element, 'name').text,
    namespace: required(element, 'namespace').text,
    parents: splitList(element.attributes.get('extends')),
    isAbstract: flag(element, 'abstract', report) ?? false,
    isFinal: flag(element, 'final', report) ?? false,
    strictMethodInvocation: flag(element, 'strict-method-invocation', report),
    resultTypes: resultTypes.map((type) => define(type, resultClasses)),
    defaultResultType: defaultType && required(defaultType, 'name'),
    interceptors: select(element, 'interceptors', 'interceptor').map((child) => define(child, interceptorClasses)),
    stacks: select(element, 'interceptors', 'interceptor-stack').map((stack) => ({
      name: required(stack, 'name'),
      references: stack.children.map((child) => readReference(child, report)),
    })),
    defaultInterceptor: defaultInterceptor && readReference(defaultInterceptor, report),
    defaultAction: defaultAction && required(defaultAction, 'name'),
    defaultClass: defaultClass && optional(defaultClass, 'class'),
    globalResults: select(element, 'global-results', 'result').map((child) => readResult(child, report)),
    globalAllowedMethods: select(element, 'global-allowed-methods').flatMap(readMethods),
    globalExceptionMappings: select(element, 'global-exception-mappings', 'exception-mapping').map(readMapping),
    actions: select(element, 'action').map((child) => readAction(child, report)),
    position: element.position,
  }
}

function readAction(element: XmlElement, report: Report): ActionDeclaration {
  const allowedMethods = select(element, 'allowed-methods')
  return {
    name: required(element, 'name').text,
    className: optional(element, 'class'),
    method: optional(element, 'method'),
    params: readParams(element, report),
    interceptors: select(element, 'interceptor-ref').map((child) => readReference(child, report)),
    results: select(element, 'result').map((child) => readResult(child, report)),
    exceptionMappings: select(element, 'exception-mapping').map(readMapping),
    allowedMethods: allowedMethods.length > 0 ? allowedMethods.flatMap(readMethods) : undefined,
    externalRefs: select(element, 'external-ref').map((child) => ({
      property: required(child, 'name'),
      bean: unlessEmpty(child.text),
      required: flag(child, 'required', report) ?? true,
    })),
    position: element.position,
  }
}

function readReference(element: XmlElement, report: Report): InterceptorReference {
  return { name: required(element, 'name'), params: readParams(element, report) }
}

function readResult(element: XmlElement, report: Report): ResultDeclaration {
  const names = splitList(element.attributes.get('name')).map(({ text }) => text)
  return {
    names: names.length > 0 ? names : ['success'],
    type: optional(element, 'type'),
    params: readParams(element, report),
    body: unlessEmpty(element.text),
    position: element.position,
  }
}

function readMapping(element: XmlElement): ExceptionMapping {
  return { exception: required(element, 'exception'), result: required(element, 'result') }
}

/** The comma in a pattern's `{1,3}` separates nothing. */
function readMethods({ text }: XmlElement): Located[] {
  return splitList(text, /(?:\{\d+,\d*\}|[^,\n])+/g)
}
