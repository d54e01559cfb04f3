import { code } from '../../../templates/code.js'
import { arrayType, objectType, orUndefined, stringType } from '../../classes/types.js'
import type { Compilation } from '../compile/compilation.js'
import { itemAt } from '../compile/members.js'
import { findOnStack } from '../compile/stack.js'
import { textValue, toText } from '../conversions.js'
import type { Value } from '../scope.js'
import { mapType } from '../types.js'
import { absent, runtimeCall, withTraits } from '../values.js'
import { pageContext } from './page-context.js'
import { applicationScope, everyScope, keyedObject, pageScope, requestScope, sessionScope } from './scopes.js'

const optionalText = orUndefined(stringType)
const texts = arrayType(stringType)

function fromStack(compilation: Compilation): (name: string) => Value | undefined {
  return (name) => {
    const { value } = findOnStack({ name, position: compilation.position }, compilation)
    return value === absent ? undefined : value
  }
}

const parameterValues = (key: Value, { scope }: Compilation): Value => ({
  code: code`context.parameters.getAll(${toText(key, scope)})`,
  type: texts,
})

const firstParameter = (key: Value, { scope }: Compilation): Value => ({
  code: code`context.parameters.get(${toText(key, scope)})`,
  type: optionalText,
})

const allParameters: Value = { code: code`new Map(context.parameters)`, type: mapType(stringType, texts) }

/** `#parameters.q` is the first value, and also takes an index, as the array of older versions of Struts did. */
function parameter(key: Value, compilation: Compilation): Value {
  const first = firstParameter(key, compilation)
  const items = parameterValues(key, compilation)
  return withTraits(first, {
    items,
    entry: (index) => itemAt(items, index, compilation),
    member: (name) => (name === 'value' ? first : name === 'multipleValues' ? items : undefined),
  })
}

/** What OGNL has after `#` without its being set. */
export function ognlObject(name: string, compilation: Compilation): Value | undefined {
  const { scope } = compilation
  switch (name) {
    case 'session':
      return sessionScope(scope)
    case 'request':
      return requestScope(scope, fromStack(compilation))
    case 'application':
      return applicationScope(scope)
    case 'attr':
      return everyScope(scope, fromStack(compilation))
    case 'parameters':
      return keyedObject(allParameters, (key) => parameter(key, compilation))
    case 'action':
      return scope.action ?? absent
    default:
      return undefined
  }
}

/** EL's implicit objects. */
export function elObject(name: string, compilation: Compilation): Value | undefined {
  const { scope, position } = compilation
  const header = (key: Value): Value => ({
    code: code`context.request.header(${toText(key, scope)})`,
    type: optionalText,
  })
  const headers = runtimeCall('headerEntries', mapType(stringType, stringType), code`context`)
  switch (name) {
    case 'pageScope':
      return pageScope(scope)
    case 'requestScope':
      return requestScope(scope, fromStack(compilation))
    case 'sessionScope':
      return sessionScope(scope)
    case 'applicationScope':
      return applicationScope(scope)
    case 'param':
      return keyedObject(runtimeCall('firstParameters', headers.type, code`context`), (key) =>
        firstParameter(key, compilation),
      )
    case 'paramValues':
      return keyedObject(allParameters, (key) => parameterValues(key, compilation))
    case 'header':
      return keyedObject(headers, header)
    case 'headerValues':
      return keyedObject(headers, (key) => runtimeCall('loneItem', texts, header(key)))
    case 'cookie': {
      const cookie = objectType('Cookie', { name: stringType, value: stringType }, position)
      return runtimeCall('cookieEntries', mapType(stringType, cookie), code`context`)
    }
    case 'pageContext':
      return pageContext(compilation, {
        getParameter: (key) => firstParameter(key, compilation),
        getParameterValues: (key) => parameterValues(key, compilation),
        getHeader: (key) => header(textValue(key, scope.build)),
      })
    default:
      return undefined
  }
}
