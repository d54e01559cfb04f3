import { isNullable, stringType } from '../../../classes/types.js'
import { javaInView } from '../../../diagnostics/catalogue/views.js'
import { type Diagnostic, type Located, positionAt } from '../../../diagnostics/diagnostic.js'
import type { Tag } from '../../tags/tag.js'
import type { Expression, TagNode } from '../../tree.js'
import { javaText, readExpression } from './expressions.js'
import { hintFor } from './hints.js'
import { splitJava, withoutComments } from './source.js'
import { readStatement } from './statements.js'

type Fail = (fault: Diagnostic) => void

/** `<%= ... %>`, if it is one of the idioms that need no Java. */
export function javaExpression(
  source: Located,
  variables: ReadonlySet<string>,
  fail: Fail,
  use: 'printed' | 'passed',
): Expression[] {
  const text = withoutComments(source.text).trim()
  const compile = readExpression({ ...source, text }, variables)
  if (!compile) {
    fail(javaInView(source.position, text, hintFor(text)))
    return []
  }
  const printed: Expression['compile'] = (scope) => {
    const value = compile(scope)
    return isNullable(value.type) ? { code: javaText(value, scope), type: stringType } : value
  }
  return [{ kind: 'expression', position: source.position, compile: use === 'printed' ? printed : compile }]
}

/** `<% ... %>`, if each of its statements is such an idiom. Only the first that is not is reported. */
export function javaStatements(source: Located, variables: Set<string>, fail: Fail): TagNode[] {
  const nodes: TagNode[] = []
  const { position } = source
  for (const { text, offset } of splitJava(withoutComments(source.text), ';')) {
    if (text === '') continue
    const compile = readStatement({ text, position }, variables)
    if (!compile) {
      fail(javaInView(positionAt(source, offset), text, hintFor(text)))
      break
    }
    const tag: Tag = { attributes: [], compile: (_, page) => compile(page) }
    nodes.push({ kind: 'tag', tag, name: 'scriptlet', attributes: new Map(), children: [], position })
  }
  return nodes
}
