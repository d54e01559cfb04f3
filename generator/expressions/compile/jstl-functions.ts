import { code, runtime } from '../../../templates/code.js'
import { arrayType, booleanType, intType, stringType } from '../../classes/types.js'
import { unknownMember, wrongArgumentCount } from '../../diagnostics/catalogue/expressions.js'
import { numberValue, textValue } from '../conversions.js'
import { markupType } from '../markup.js'
import type { Value } from '../scope.js'
import { ExpressionFault } from '../syntax/tokens.js'
import type { Node } from '../tree.js'
import { asString, bare, runtimeCall } from '../values.js'
import { type Compilation, compileOperands } from './compilation.js'

interface JstlFunction {
  /** A letter for each parameter: text, number or value. */
  readonly takes: string
  compile(a: Value, b: Value, c: Value): Value
}

const flag = (source: Value['code']): Value => ({ code: source, type: booleanType })

const functions = new Map<string, JstlFunction>(
  Object.entries<JstlFunction>({
    contains: { takes: 'tt', compile: (a, b) => flag(code`${a.code}.includes(${bare(b)})`) },
    containsIgnoreCase: {
      takes: 'tt',
      compile: (a, b) => flag(code`${a.code}.toUpperCase().includes(${b.code}.toUpperCase())`),
    },
    startsWith: { takes: 'tt', compile: (a, b) => flag(code`${a.code}.startsWith(${bare(b)})`) },
    endsWith: { takes: 'tt', compile: (a, b) => flag(code`${a.code}.endsWith(${bare(b)})`) },
    indexOf: { takes: 'tt', compile: (a, b) => ({ code: code`${a.code}.indexOf(${bare(b)})`, type: intType }) },
    length: { takes: 'v', compile: (a) => runtimeCall('sizeOf', intType, a) },
    join: { takes: 'vt', compile: (a, b) => runtimeCall('joinItems', stringType, a, b) },
    split: { takes: 'tt', compile: (a, b) => runtimeCall('splitAtDelimiters', arrayType(stringType), a, b) },
    replace: { takes: 'ttt', compile: (a, b, c) => runtimeCall('replaceText', stringType, a, b, c) },
    substring: { takes: 'tnn', compile: (a, b, c) => runtimeCall('clampedSubstring', stringType, a, b, c) },
    substringAfter: { takes: 'tt', compile: (a, b) => runtimeCall('substringAfter', stringType, a, b) },
    substringBefore: { takes: 'tt', compile: (a, b) => runtimeCall('substringBefore', stringType, a, b) },
    toLowerCase: { takes: 't', compile: (a) => asString(code`${a.code}.toLowerCase()`) },
    toUpperCase: { takes: 't', compile: (a) => asString(code`${a.code}.toUpperCase()`) },
    trim: { takes: 't', compile: (a) => asString(code`${a.code}.trim()`) },
    // Markup, so that the page does not escape it again.
    escapeXml: {
      takes: 't',
      compile: (a) => ({ code: code`${runtime('escapedMarkup')}(${bare(a)})`, type: markupType }),
    },
  }),
)

/** JSTL's `fn:` library, under any prefix. Null is the empty string to all of them. */
export function jstlFunction({ name, args, position }: Node<'function'>, compilation: Compilation): Value {
  const known = functions.get(name)
  if (!known) throw new ExpressionFault(unknownMember(position, 'JSTL', 'function', name, functions.keys()))
  if (known.takes.length !== args.length) throw new ExpressionFault(wrongArgumentCount(position, name, args.length))
  const values = compileOperands(args, compilation).map((value, index) => {
    if (known.takes[index] === 'v') return value
    return known.takes[index] === 'n' ? numberValue(value) : textValue(value, compilation.scope.build)
  })
  return known.compile(...(values as [Value, Value, Value]))
}
