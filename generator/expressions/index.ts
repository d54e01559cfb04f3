import { type Code, code } from '../../templates/code.js'
import { unknownType } from '../classes/types.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { failure } from '../link/failure.js'
import { type Compilation, completed } from './compile/compilation.js'
import { startCompilation } from './compile/compile.js'
import { condition } from './compile/operators.js'
import { truthOf } from './conversions.js'
import { depthLimit } from './limits.js'
import type { Scope, Value } from './scope.js'
import { splitEmbedded } from './syntax/embedded.js'
import { parseExpression } from './syntax/parse.js'
import { ExpressionFault } from './syntax/tokens.js'
import type { Expression, Language } from './tree.js'

export { coerce, concatenate, toDisplayText, toText, truthOf } from './conversions.js'
export { type Iteration, iterationOf } from './iteration.js'
export type { Expression, Language } from './tree.js'
export { bare, constant, constantOf } from './values.js'

type Compile = (tree: Expression, compilation: Compilation) => Value

const asValue: Compile = (tree, compilation) => compilation.compile(tree, compilation)

/** What does not compile is reported, and becomes code that fails the request which reaches it. */
function guarded(parse: () => Expression, scope: Scope, language: Language, compile: Compile): Value {
  try {
    const tree = parse()
    const compilation = startCompilation(tree, scope, language)
    return completed(compile(tree, compilation), compilation)
  } catch (error) {
    if (!(error instanceof ExpressionFault)) throw error
    const refusal = failure(scope.build, error.diagnostic)
    scope.onFault?.(error.diagnostic)
    return { code: code`(${refusal} as unknown)`, type: unknownType }
  }
}

function compileSource(source: Located, scope: Scope, language: Language, compile: Compile): Value {
  return guarded(() => parseExpression(source, language, depthLimit(scope.build)), scope, language, compile)
}

export function compileTree(tree: Expression, scope: Scope, language: Language = 'ognl'): Value {
  return guarded(() => tree, scope, language, asValue)
}

export const compileOgnl = (source: Located, scope: Scope): Value => compileSource(source, scope, 'ognl', asValue)

/** The source is what stands between `${` and `}`. */
export const compileEl = (source: Located, scope: Scope): Value => compileSource(source, scope, 'el', asValue)

/** A `boolean`. It narrows no type, so the code that it guards compiles as it would anywhere else. */
export function compileCondition(source: Located, scope: Scope, language: Language): Code {
  return truthOf(compileSource(source, scope, language, condition))
}

const openers = { config: '$%', ognl: '%', el: '$' }

/** Text with expressions in it. The configuration reads both `${}` and `%{}` as OGNL. */
export function interpolate(source: Located, scope: Scope, syntax: 'config' | 'ognl' | 'el'): (string | Value)[] {
  return splitEmbedded(source, openers[syntax]).map((piece) =>
    typeof piece === 'string' ? piece : compileSource(piece, scope, syntax === 'el' ? 'el' : 'ognl', asValue),
  )
}
