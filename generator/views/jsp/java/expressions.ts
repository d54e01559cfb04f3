import { type Code, code, join, literal } from '../../../../templates/code.js'
import { intType, isNullable, stringType } from '../../../classes/types.js'
import type { Located } from '../../../diagnostics/diagnostic.js'
import { compileEl, toText } from '../../../expressions/index.js'
import type { Scope, Value } from '../../../expressions/scope.js'
import { absent } from '../../../expressions/values.js'
import { uncapitalised } from '../../../shared/strings.js'
import { normalised, splitJava, stringLiteral } from './source.js'

export type JavaExpression = (scope: Scope) => Value

/** A scriptlet's variables are apart from those of tags and EL. */
export const javaVariable = (name: string): string => `${name} `

const requestProperty =
  /^request\.get(ContextPath|Scheme|ServerName|ServerPort|RequestURI|RequestURL|QueryString|Method|RemoteAddr|ServletPath|Locale)\(\)$/

const lookUps: Readonly<Record<string, string>> = {
  'request.getParameter': 'param',
  'request.getHeader': 'header',
  'request.getAttribute': 'requestScope',
  'session.getAttribute': 'sessionScope',
  'application.getAttribute': 'applicationScope',
  'pageContext.getAttribute': 'pageScope',
}

/** Literals, a scriptlet's variables and plain reads of the request, joined by `+`. */
export function readExpression(
  { text, position }: Located,
  variables: ReadonlySet<string>,
): JavaExpression | undefined {
  const terms = splitJava(text, '+').map((term) => readTerm({ text: term.text, position }, variables))
  if (!terms.every((term) => term !== undefined)) return undefined
  if (terms.length === 1) return terms[0]
  return (scope) => {
    const values = terms.map((term) => term(scope))
    const isSum = values.every(({ type }) => type.kind === 'number')
    const operands = values.map((value) => (isSum ? value.code : javaText(value, scope)))
    return { code: code`(${join(operands, code` + `)})`, type: isSum ? intType : stringType }
  }
}

function readTerm({ text, position }: Located, variables: ReadonlySet<string>): JavaExpression | undefined {
  const constant = stringLiteral(text)
  if (constant !== undefined) return () => ({ code: literal(constant), type: stringType })
  if (/^-?\d{1,9}$/.test(text)) return () => ({ code: code`(${Number(text)})`, type: intType })
  const source = normalised(text.replace(/^\(\s*(?:String|Object)\s*\)\s*/, '')).replace(/\.toString\(\)$/, '')
  if (variables.has(source)) return (scope) => scope.variables.get(javaVariable(source)) ?? absent
  const el = asEl(source)
  return el === undefined ? undefined : (scope) => compileEl({ text: el, position }, scope)
}

function asEl(source: string): string | undefined {
  if (source === 'application.getContextPath()') return 'pageContext.request.contextPath'
  if (source === 'session.getId()') return 'pageContext.session.id'
  const property = requestProperty.exec(source)?.[1]
  if (property) return `pageContext.request.${uncapitalised(property)}`
  const [, method = '', key] = /^(\w+\.\w+)\(("[^"\\]*")\)$/.exec(source) ?? []
  return lookUps[method] && `${lookUps[method]}[${key}]`
}

/** Java prints null as "null", and scripts in such pages test for that word. */
export function javaText(value: Value, scope: Scope): Code {
  const text = toText(value, scope)
  return isNullable(value.type) ? code`(${value.code} == null ? 'null' : ${text})` : text
}
