import { type Code, code, join, runtime } from '../../templates/code.js'
import { unknownType } from '../classes/types.js'
import { invalidFormat } from '../diagnostics/catalogue/expressions.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { bare, compileOgnl } from '../expressions/index.js'
import type { Scope, Value } from '../expressions/scope.js'
import { splitEmbedded } from '../expressions/syntax/embedded.js'
import type { Build } from '../link/build.js'
import { type DateOptions, formatDate } from './formats/dates.js'
import { formatNumber } from './formats/numbers.js'
import { type MessagePart, PatternFault, parseMessage, placeholder } from './message-format.js'

const open = (source: Code): Value => ({ code: source, type: unknownType })

/** Any action may use a global bundle, so its names are read from whatever is there. */
function messageScope(build: Build): Scope {
  const action = open(code`context.action`)
  const stack = [open(code`call.names`), open(code`context.model`), action]
  return { build, stack, action, earlierActions: [], variables: new Map() }
}

/** A `Message` of the runtime's: its text if that is all there is to it, else a function. */
export function messageCode(build: Build, message: Located): Code {
  const sources: Located[] = []
  const pieces = splitEmbedded(message, '$%')
  const pattern = pieces
    .map((piece) => (typeof piece === 'string' ? piece : placeholder(sources.push(piece) - 1)))
    .join('')
  let parts: MessagePart[]
  try {
    parts = parseMessage(pattern)
  } catch (error) {
    if (!(error instanceof PatternFault)) throw error
    build.report(invalidFormat(message.position, message.text, error.message))
    return code`${message.text}`
  }
  const body = partsCode(parts, { message, sources, scope: messageScope(build) })
  if (parts.every(({ kind }) => kind === 'text')) return body
  return needsContext(parts) ? code`(call, context) => ${body}` : code`(call) => ${body}`
}

function needsContext(parts: readonly MessagePart[]): boolean {
  return parts.some((part) =>
    part.kind === 'choice'
      ? part.choices.some((each) => needsContext(each.parts))
      : part.kind !== 'text' && part.kind !== 'argument',
  )
}

interface Source {
  readonly message: Located
  readonly sources: readonly Located[]
  readonly scope: Scope
}

function partsCode(parts: readonly MessagePart[], source: Source): Code {
  return parts.length > 0
    ? join(
        parts.map((part) => partCode(part, source)),
        code` + `,
      )
    : code`''`
}

function partCode(part: MessagePart, source: Source): Code {
  switch (part.kind) {
    case 'text':
      return code`${part.text}`
    case 'argument':
      return code`${runtime('messageArgument')}(call, ${part.index})`
    case 'expression': {
      const expression = source.sources[part.index]
      return expression
        ? code`${runtime('messageValue')}(call, ${bare(compileOgnl(expression, source.scope))})`
        : code`''`
    }
    case 'choice': {
      // The last choice whose limit is reached, else the first.
      const [first, ...others] = part.choices
      const number = code`${runtime('choiceArgument')}(call, ${part.index})`
      const tests = others.toReversed().map(({ limit, isExclusive, parts }) => {
        const test = isExclusive ? code`${number} > ${limit}` : code`${number} >= ${limit}`
        return code`${test} ? ${partsCode(parts, source)}`
      })
      return code`(${join([...tests, partsCode(first?.parts ?? [], source)], code` : `)})`
    }
    default:
      return code`${runtime('formattedArgument')}(call, ${part.index}, (value) => ${formatted(part, source)})`
  }
}

function formatted({ kind, style }: Extract<MessagePart, { style: string }>, { message, scope }: Source): Code {
  const value = open(code`value`)
  const pattern = { text: style, position: message.position }
  const keyword = style.toLowerCase()
  if (kind === 'number') {
    return formatNumber(
      value,
      scope,
      /^(?:|integer|percent|currency)$/.test(keyword) ? { type: keyword || 'number' } : { pattern },
    )
  }
  if (!/^(?:|short|medium|long|full)$/.test(keyword)) return formatDate(value, scope, { pattern })
  const length = (keyword || 'medium') as DateOptions['dateStyle']
  return formatDate(value, scope, kind === 'date' ? { dateStyle: length } : { timeStyle: length })
}
