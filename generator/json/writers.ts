import {
  type Code,
  code,
  declaration,
  functionSource,
  join,
  lines,
  runtime,
  runtimeType,
} from '../../templates/code.js'
import { classOfType, readProperty } from '../classes/types.js'
import { fileFor } from '../emit/class-file.js'
import { type Build, perKey } from '../link/build.js'
import { Ledger } from '../memory/ledger.js'
import { isRecursive, type JsonForm, type JsonObject } from './form.js'
import { enumNamer, type ScalarStyle, scalarWriter, sharedFile } from './scalars.js'

export interface WriterOptions extends ScalarStyle {
  readonly omitsNulls: boolean
  /** Each member is shown only if the trail's filter lets it through. */
  readonly isFiltered: boolean
}

interface Emitter {
  readonly build: Build
  readonly options: WriterOptions
  readonly writers: Ledger<JsonObject, Code>
}

const writersByOptions = perKey<string, Emitter['writers']>(({ memory }) => new Ledger(memory))

/** An expression that gives the value as JSON text. */
export function jsonOf(build: Build, form: JsonForm, value: Code, trail: Code, options: WriterOptions): Code {
  const id = [options.omitsNulls, options.isFiltered, options.enumAsBean, options.dateFormat?.text].join()
  return write({ build, options, writers: writersByOptions(build, id) }, form, value, trail)
}

function write(emitter: Emitter, form: JsonForm, value: Code, trail: Code): Code {
  switch (form.kind) {
    case 'scalar':
      return code`${writerOf(emitter, form)}(${value})`
    case 'list':
      if (!form.element) return code`(${value} ? '[]' : 'null')`
      return code`${runtime('jsonList')}(${value}, ${trail}, ${writerOf(emitter, form.element)})`
    case 'map': {
      const writer = writerOf(emitter, form.value)
      if (form.type.kind === 'record') return code`${runtime('jsonRecord')}(${value}, ${trail}, ${writer})`
      const rest = join([writer, enumNamer(emitter.build, form.key)], code`, `)
      return code`${runtime('jsonMap')}(${value}, ${trail}, ${rest})`
    }
    case 'custom':
      return write(
        emitter,
        form.result,
        code`${value}?.toJSON(${form.method.parameters[0]?.optional === false ? '' : code``})`,
        trail,
      )
    default:
      return code`${writerOf(emitter, form)}(${value}, ${trail})`
  }
}

/** A `JsonWriter` for the form. */
function writerOf(emitter: Emitter, form: JsonForm): Code {
  if (form.kind === 'scalar') return scalarWriter(emitter.build, form.type, form.format, emitter.options)
  if (form.kind === 'object') return objectWriter(emitter, form.object)
  if (form.kind === 'unknown' || (form.kind === 'union' && form.classes.length === 0)) return runtime('jsonUnknown')
  if (form.kind !== 'union') return code`(item, trail) => ${write(emitter, form, code`item`, code`trail`)}`
  const tests = form.classes.map((option) => {
    const facts = classOfType(option.type)
    return (
      facts && code`if (value instanceof ${facts.reference}) return ${write(emitter, option, code`value`, code`trail`)}`
    )
  })
  const body = lines([...tests, code`return ${runtime('jsonUnknown')}(value, trail)`])
  const parameters = [code`value: unknown`, code`trail: ${runtimeType('JsonTrail')}`]
  return emitter.build.declare.function(
    { file: sharedFile, name: 'writeEither' },
    { parameters, returns: code`string`, body },
  ).name
}

function objectWriter(emitter: Emitter, object: JsonObject): Code {
  const known = emitter.writers.get(object)
  if (known) return known
  let source = (name: Code): Code => name
  const writer = declaration({ file: fileFor(object.shape, sharedFile), name: `write ${object.name}` }, (name) =>
    source(name),
  )
  // Its name is known before its body is made, because the body may lead back to it.
  emitter.writers.set(object, writer)
  const mayCycle = isRecursive(object)
  const opening = mayCycle
    ? code`
        const trail = value && ${runtime('trailInto')}(outer, value)
        if (!value || !trail) return 'null'
      `
    : code`if (!value) return 'null'`
  const { omitsNulls, isFiltered } = emitter.options
  const body = lines([
    opening,
    omitsNulls || isFiltered ? optionalMembers(emitter, object) : fixedMembers(emitter, object),
  ])
  const parameters = [
    code`value: ${object.spelling} | null | undefined`,
    code`${mayCycle ? code`outer` : code`trail`}: ${runtimeType('JsonTrail')}`,
  ]
  source = (name) => functionSource(name, { parameters, returns: code`string`, body })
  return writer
}

function fixedMembers(emitter: Emitter, { members }: JsonObject): Code {
  if (members.length === 0) return code`return '{}'`
  const terms = members.map(({ name, property, form }, index) => {
    const label = `${index ? ',' : '{'}${JSON.stringify(name)}:`
    const value = readProperty(code`value`, property)
    if (form.type.kind === 'string') return code`${runtime('stringMember')}(${`${label}"`}, ${value}) +`
    return code`${label} + ${write(emitter, form, value, code`trail`)} +`
  })
  return code`
    return (
      ${lines(terms)}
      '}'
    )
  `
}

function optionalMembers(emitter: Emitter, { members }: JsonObject): Code {
  const { isFiltered } = emitter.options
  const statements = members.map(({ name, property, form }) => {
    const json = write(emitter, form, readProperty(code`value`, property), isFiltered ? code`below` : code`trail`)
    const append = code`json = ${runtime('withMember')}(json, ${`${JSON.stringify(name)}:`}, ${json}, trail)`
    if (!isFiltered) return append
    return code`
      below = ${runtime('trailTo')}(trail, ${name})
      if (below) ${append}
    `
  })
  return lines([
    code`let json = ''`,
    isFiltered && code`let below: ${runtimeType('JsonTrail')} | undefined`,
    ...statements,
    code`return '{' + json + '}'`,
  ])
}
