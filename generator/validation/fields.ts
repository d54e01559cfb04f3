import { code } from '../../templates/code.js'
import type { Shape } from '../classes/facts.js'
import { unknownType } from '../classes/types.js'
import { unknownValidatedField } from '../diagnostics/catalogue/validation.js'
import { type Located, positionAt } from '../diagnostics/diagnostic.js'
import { compileOgnl } from '../expressions/index.js'
import type { Scope, Value } from '../expressions/scope.js'

/** A field's name is an expression. Its plain steps are checked here, where the report can speak of validation. */
export function readField(field: Located, scope: Scope): Value {
  let shapes = scope.stack.flatMap(({ type }) => (type.kind === 'object' ? type.shape : []))
  let offset = 0
  for (const step of field.text.split('.')) {
    if (shapes.length === 0 || !/^[\w$]+$/.test(step)) break
    const property = shapes.map(({ properties }) => properties.get(step)).find((found) => found?.readable)
    if (!property) {
      const owner = shapes[0]?.name ?? ''
      scope.build.report(unknownValidatedField(positionAt(field, offset), step, owner, shapes.flatMap(readableNames)))
      return { code: code`undefined`, type: { ...unknownType, kind: 'nothing' } }
    }
    const { type } = property
    shapes = type.kind === 'object' && type.shape.origin === 'application' ? [type.shape] : []
    offset += step.length + 1
  }
  return compileOgnl(field, scope)
}

function readableNames({ properties }: Shape): string[] {
  return [...properties.values()].filter(({ readable }) => readable).map(({ name }) => name)
}
