import { type Code, code } from '../../../templates/code.js'
import { arrayType, booleanType, intType, stringType } from '../../classes/types.js'
import { javaPattern } from '../../config/java-pattern.js'
import { unsupportedExpression } from '../../diagnostics/catalogue/expressions.js'
import type { Compilation } from '../compile/compilation.js'
import type { Value } from '../scope.js'
import { ExpressionFault } from '../syntax/tokens.js'
import { absent, constantOf, runtimeCall } from '../values.js'
import { type JavaMethod, type JavaMethods, native, nativeProperty, provided } from './method.js'

/** A pattern that is not a literal may come from the request, so it only ever matches itself. */
function patternOf(value: Value, reach: 'whole' | 'first' | 'all', { scope, position }: Compilation): Code {
  const text = constantOf(value)
  if (typeof text !== 'string') return value.code
  const whole = javaPattern({ text, position }, () => {})
  if (!whole) {
    const message = `"${text}" is not a regular expression that Gusset can translate.`
    throw new ExpressionFault(unsupportedExpression(position, message, 'Correct it, or move it into the action.'))
  }
  const source = reach === 'whole' ? whole.source : whole.source.slice(1, -1)
  const pattern = new RegExp(source, reach === 'all' ? `${whole.flags}g` : whole.flags)
  return scope.build.declare.constant({ file: 'patterns.ts', name: 'pattern' }, code`${pattern}`)
}

const withPattern = (
  name: string,
  takes: string,
  returns: Value['type'],
  reach: 'whole' | 'first' | 'all',
): JavaMethod => ({
  takes,
  compile: (self, [pattern = absent, ...rest], compilation) =>
    runtimeCall(name, returns, self, patternOf(pattern, reach, compilation), ...rest),
})

export const stringMethods: JavaMethods = {
  length: nativeProperty('length', intType),
  isEmpty: provided('isEmptyValue', '', booleanType),
  isBlank: provided('isWhitespace', '', booleanType),
  charAt: native('charAt', 'n', stringType),
  concat: native('concat', 't', stringType),
  contains: native('includes', 't', booleanType),
  startsWith: native('startsWith', 'tN', booleanType),
  endsWith: native('endsWith', 't', booleanType),
  indexOf: native('indexOf', 'tN', intType),
  lastIndexOf: native('lastIndexOf', 'tN', intType),
  substring: native('substring', 'nN', stringType),
  toLowerCase: native('toLowerCase', '', stringType),
  toUpperCase: native('toUpperCase', '', stringType),
  trim: native('trim', '', stringType),
  strip: native('trim', '', stringType),
  equalsIgnoreCase: provided('equalsIgnoringCase', 'v', booleanType),
  replace: provided('replaceText', 'tt', stringType),
  matches: withPattern('matchesPattern', 't', booleanType, 'whole'),
  replaceAll: withPattern('replacePattern', 'tt', stringType, 'all'),
  replaceFirst: withPattern('replaceFirstMatch', 'tt', stringType, 'first'),
  split: withPattern('splitByPattern', 'tN', arrayType(stringType), 'all'),
}
