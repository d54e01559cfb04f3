import { type Code, code, list, nothing, object, runtime, runtimeType } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { readProperty, refine, spell, writeProperty } from '../../classes/types.js'
import { unknownConverter } from '../../diagnostics/catalogue/binding.js'
import type { Build } from '../../link/build.js'
import { failure } from '../../link/failure.js'
import type { Bindable, BindableObject, LookUp } from '../bindable.js'
import { isScalar } from '../tree.js'
import { parseCall, parserOf, sharedFile } from './parsers.js'

type Node<Kind> = Bindable & { readonly kind: Kind }

export interface Emitter {
  readonly build: Build
  binderOf(object: BindableObject): Code
}

/** An expression that reads `input` into the node's type, given what is in its place now. */
export function readerOf(emitter: Emitter, node: Bindable, current: Code): Code {
  const read = plainReader(emitter, node, current)
  return node.type.isRefined ? code`(${read}) as ${node.type.spelling} | null | undefined` : read
}

function plainReader(emitter: Emitter, node: Bindable, current: Code): Code {
  switch (node.kind) {
    case 'scalar':
      return scalarReader(emitter.build, node.type)
    case 'file':
      return code`${runtime('readUploadedFile')}(input)`
    case 'files':
      return code`${runtime('readUploadedFiles')}(input, ${current})`
    case 'converted': {
      const whole = convertedReader(emitter.build, node)
      return node.below ? code`input.isAtEnd ? ${whole} : ${readerOf(emitter, node.below, current)}` : whole
    }
    case 'list':
      return listReader(emitter, node, current)
    case 'map':
      return mapReader(emitter, node, current)
    case 'object': {
      const made = newObject(node.type)
      const target = made ? code`${current} ?? ${made}` : current
      return code`${runtime('readObject')}(input, ${target}, ${emitter.binderOf(node.members)})`
    }
  }
}

function scalarReader(build: Build, type: TypeFact): Code {
  if (type.kind === 'string') return code`${runtime('readString')}(input)`
  const takesFirst = ['boolean', 'enum', 'date', 'localDate'].includes(type.kind)
  return code`${runtime(takesFirst ? 'readFirst' : 'readSingle')}(input, ${parserOf(build, type)})`
}

/** An interface starts empty: values made up for its other members would pass for what the user sent. */
function newObject(type: TypeFact): Code | undefined {
  if (type.kind !== 'object') return undefined
  const { class: facts, methods } = type.shape
  if (!facts) return methods.size === 0 ? code`({} as ${type.spelling})` : undefined
  const needsArguments = facts.constructorParameters.some(({ optional, rest }) => !optional && !rest)
  return facts.isAbstract || needsArguments ? undefined : code`new ${facts.reference}()`
}

function convertedReader(build: Build, { converter, type }: Node<'converted'>): Code {
  const { name, gives, isAsync } = converter
  const read = runtime(isAsync ? 'readConvertedLater' : 'readConverted')
  const returns = code`${type.spelling} | null | undefined`
  const body = gives
    ? code`
        const { context } = input
        return ${read}<unknown>(input, ${build.wiring.shared(name)}) as ${returns}
      `
    : code`
        if (input.take()) ${failure(build, unknownConverter(name.position, name.text, build.wiring.names()))}
        return undefined
      `
  const placement = { file: sharedFile, name: `read with ${name.text.split('.').at(-1)}` }
  const shape = { parameters: [code`input: ${runtimeType('Input')}`], returns, body }
  return build.declare.function(placement, shape).call(code`input`)
}

function elementReader(emitter: Emitter, element: Bindable): Code {
  const isLeaf =
    element.kind === 'scalar' || element.kind === 'file' || (element.kind === 'converted' && !element.below)
  return code`(${isLeaf ? nothing : code`item`}) => ${readerOf(emitter, element, code`item`)}`
}

function writable(type: TypeFact, current: Code, copy: Code): Code {
  const isShared = type.kind === 'iterable' || ('readonly' in type && type.readonly)
  return isShared ? code`${runtime('draftOf')}(input, ${current}, (original) => ${copy})` : current
}

function listReader(emitter: Emitter, { type, element, isWhole, lookUp }: Node<'list'>, current: Code): Code {
  const isSet = type.kind === 'set'
  const options = {
    allowsNull: (element.type.allowsNull && !isSet) || undefined,
    isWhole: isWhole || undefined,
    keyOf: lookUp && code`(item) => ${readProperty(code`item`, lookUp.key)}`,
    create: lookUp && keyedElement(emitter.build, element.type, lookUp),
  }
  const items = writable(type, current, isSet ? code`new Set(original)` : code`[...original]`)
  const rest = Object.values(options).some(Boolean) ? [object(options)] : []
  const values = list([code`input`, items, elementReader(emitter, element), ...rest])
  return code`${runtime(isSet ? 'readSet' : 'readList')}<${spell(element.type)}>(${values})`
}

function keyedElement(build: Build, type: TypeFact, { key, creates }: LookUp): Code | undefined {
  const made = newObject(type)
  if (!made || !creates || !key.writable || !isScalar(key.type)) return undefined
  return code`
    (text) => {
      const key = ${parseCall(build, key.type, code`text`)}
      if (key === undefined) return input.reject()
      const item: ${type.spelling} = ${made}
      ${writeProperty(code`item`, key, refine(code`key`, key.type))}
      return item
    }
  `
}

function mapReader(emitter: Emitter, { type, key, value }: Node<'map'>, current: Code): Code {
  const isMap = type.kind === 'map'
  const entries = writable(type, current, isMap ? code`new Map(original)` : code`({ ...original })`)
  const rest = value.type.allowsNull ? [true] : []
  const parse = key.isRefined
    ? code`(text) => (${parseCall(emitter.build, key, code`text`)}) as ${key.spelling} | undefined`
    : parserOf(emitter.build, key)
  const values = list([code`input`, entries, parse, elementReader(emitter, value), ...rest])
  if (isMap) return code`${runtime('readMap')}<${spell(key)}, ${spell(value.type)}>(${values})`
  return code`${runtime('readRecord')}<${spell(value.type)}>(${values})`
}
