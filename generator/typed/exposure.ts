import { type Code, code, declaration, functionSource, key, object, runtime } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { classOfType, readProperty } from '../classes/types.js'
import type { JsonForm, JsonObject } from '../json/form.js'
import { type Build, perKey } from '../link/build.js'
import { routesInterface } from './interface.js'
import { scalarType, union } from './scalars.js'

const asIs = runtime('exposeAsIs')

/** A function that copies what a remote caller may see of a value, and nothing else that the object happens to hold. */
export function exposer(build: Build, form: JsonForm): Code {
  const { type } = form
  const ofPresent = (pick: Code): Code => code`${runtime('exposeObject')}(${pick})`
  switch (form.kind) {
    case 'object':
      return ofPresent(picker(build, form.object))
    case 'list':
      return code`${runtime(type.kind === 'set' ? 'exposeSet' : 'exposeList')}(${form.element ? exposer(build, form.element) : asIs})`
    case 'map':
      return code`${runtime(type.kind === 'map' ? 'exposeMap' : 'exposeRecord')}(${exposer(build, form.value)})`
    case 'custom':
      return ofPresent(code`(value: ${type.spelling}) => ${exposer(build, form.result)}(value.toJSON())`)
    case 'union': {
      const tests = form.classes.map((option) => {
        const owner = classOfType(option.type)?.reference
        return code`value instanceof ${owner} ? ${exposer(build, option)}(value) : `
      })
      return tests.length > 0
        ? code`((value: unknown) => ${tests.reduce((all, test) => code`${all}${test}`)}value)`
        : asIs
    }
    default:
      return type.kind === 'markup' ? ofPresent(code`String`) : asIs
  }
}

const picker: (build: Build, source: JsonObject) => Code = perKey((build, source, offer) => {
  const parameters = [code`value: ${source.spelling}`]
  const name = declaration({ file: 'remote.ts', name: `expose ${source.name}` }, (self) =>
    functionSource(self, { parameters, returns: code`object`, body }),
  )
  offer(name)
  const fields = source.members.map(({ name, property, form }) => {
    const [value, expose] = [readProperty(code`value`, property), exposer(build, form)]
    return [name, expose === asIs ? value : code`${expose}(${value})`] as const
  })
  const body: Code = code`return ${object(Object.fromEntries(fields), 'tall')}`
  return name
})

/** The type of that copy, as the caller receives it. */
export function dataType(build: Build, form: JsonForm): Code {
  const type = presentType(build, form)
  return form.kind === 'unknown' || form.kind === 'union' ? type : orAbsent(type, form.type)
}

const orAbsent = (type: Code, { allowsNull, allowsUndefined }: TypeFact): Code =>
  union([type, allowsNull && code`null`, allowsUndefined && code`undefined`])

function presentType(build: Build, form: JsonForm): Code {
  const { type } = form
  switch (form.kind) {
    case 'scalar':
      return scalarType(type, ({ value }) => value)
    case 'object':
      return dataInterface(build, form.object)
    case 'list':
      return code`${type.kind === 'set' ? code`Set` : code`Array`}<${form.element ? dataType(build, form.element) : code`never`}>`
    case 'map':
      return type.kind === 'map'
        ? code`Map<${scalarType(form.key, ({ value }) => value)}, ${dataType(build, form.value)}>`
        : code`{ [key: string]: ${dataType(build, form.value)} }`
    case 'custom':
      return dataType(build, form.result)
    case 'union':
      return form.classes.length === 0
        ? orAbsent(
            scalarType(type, ({ value }) => value),
            type,
          )
        : code`unknown`
    case 'unknown':
      return code`unknown`
  }
}

const dataInterface: (build: Build, source: JsonObject) => Code = perKey((build, source, offer) =>
  routesInterface(`${source.name} data`, offer, () =>
    source.members.map((member) => code`${key(member.name)}: ${dataType(build, member.form)}`),
  ),
)
