import { quote } from '../../../templates/code.js'
import { type Annotation, type AnnotationValue, annotationOf, type Declared, simpleName } from '../java/model.js'
import { conventionDecorators } from './convention.js'
import { descendantsOf } from './program.js'
import { commented } from './text.js'
import { classOf, type ShapeType } from './types.js'
import { literalOf, type Site } from './values.js'

/** A decorator's name and the source of its arguments; without those it is bare. */
export type Decorator = readonly [name: string, given?: string]

const known =
  /^(?:org\.apache\.struts2|com\.opensymphony|com\.googlecode\.jsonplugin|org\.springframework|javax|jakarta|com\.google\.inject)\./
const bare = /^(?:SkipValidation|PostConstruct|PreDestroy|Http(?:Get|Post|GetOrPost|Put|Delete))$/
const stereotypes = ['Component', 'Service', 'Repository', 'Controller', 'Named']
const saidElsewhere =
  /^(?:Override|SuppressWarnings|Serial|StrutsParameter|Scope|Lazy|Primary|Qualifier|Getter|Setter|Data)$/

/** One that decides whether a request may go on. What has one cannot be served until it is ported. */
export const isGuard = ({ name }: Annotation): boolean =>
  /Secur|Authori[sz]|Authenticat|Permission|Privilege|Role|^DenyAll$|^Requires/.test(name)

export const isValidation = ({ name }: Annotation): boolean => /Validator$|^Validations$/.test(name)

export const itemsOf = (value: AnnotationValue | undefined): AnnotationValue[] =>
  value === undefined ? [] : Array.isArray(value) ? [...value] : [value]

/** The constants that an annotation gives to one of its elements. */
export function textsOf(
  { program, owner }: Site,
  annotation: Annotation | undefined,
  element = 'value',
): (string | undefined)[] {
  return itemsOf(annotation?.values.get(element)).map((item) =>
    typeof item === 'string' ? program.constants.valueOf(item, owner)?.toString() : undefined,
  )
}

/** `{ a: 1 }` from the entries that have a value. */
export function objectOf(entries: Readonly<Record<string, string | undefined>>): string | undefined {
  const key = (name: string): string =>
    /^[a-z]\w*$/i.test(name) ? name : `${name === '__proto__' ? `[${quote(name)}]` : quote(name)}`
  const given = Object.entries(entries).flatMap(([name, value]) =>
    value === undefined ? [] : `${key(name)}: ${value}`,
  )
  return given.length > 0 ? `{ ${given.join(', ')} }` : undefined
}

/** Gusset's decorators for those that have a counterpart, and the others as comments. `held` is a property's type. */
export function decorate(
  site: Site,
  target: Pick<Declared, 'annotations'>,
  kind: 'class' | 'method' | 'field' | 'none',
  held?: ShapeType,
): string[] {
  const { owner, imports } = site
  const lines = target.annotations.flatMap((annotation) => {
    if (saidElsewhere.test(annotation.name)) return []
    const origin = owner.file.imports.find((one) => simpleName(one) === annotation.name)
    const isOurs = kind !== 'none' && (origin === undefined || known.test(origin))
    const decorators = isOurs ? decoratorsOf(site, annotation, target, kind, held) : undefined
    return (
      decorators?.map(([name, given]) => `@${imports.gusset(name)}${given === undefined ? '' : `(${given})`}`) ??
      commented(annotation.source)
    )
  })
  return lines.filter((line, index) => line.startsWith('//') || lines.indexOf(line) === index)
}

function decoratorsOf(
  site: Site,
  annotation: Annotation,
  target: Pick<Declared, 'annotations'>,
  kind: string,
  held?: ShapeType,
): Decorator[] | undefined {
  const { name } = annotation
  const option = (element: string): string | undefined => {
    const value = site.program.constants.valueOf(String(annotation.values.get(element) ?? ''), site.owner)
    return value === undefined ? undefined : literalOf(value)
  }
  const options = (...elements: string[]): string | undefined =>
    objectOf(Object.fromEntries(elements.map((one) => [one, option(one)])))
  if (kind === 'class' && stereotypes.includes(name)) return [['Component', componentOptions(site, annotation, target)]]
  if (held && ['Autowired', 'Resource', 'Inject'].includes(name)) return autowiring(site, annotation, target, held)
  if (held && name === 'Value')
    return option('value')?.includes('#{') === false ? [['Value', option('value')]] : undefined
  if (name === 'JSON' && kind !== 'class')
    return [['Json', options('name', 'serialize', 'deserialize', 'format') ?? '{}']]
  if (kind === 'field') return undefined
  if (bare.test(name) && (kind === 'method' || name.startsWith('Http'))) return [[name]]
  if (kind === 'method' && /^(?:Before|After|BeforeResult)$/.test(name)) return [[name, options('priority')]]
  if (kind === 'method' && name === 'InputConfig')
    return [[name, options('methodName') ?? options('resultName') ?? "{ resultName: 'input' }"]]
  if (name === 'AllowedHttpMethod') {
    return [
      [
        name,
        itemsOf(annotation.values.get('value'))
          .map((one) => quote(simpleName(String(one))))
          .join(', '),
      ],
    ]
  }
  return conventionDecorators(site, annotation, kind === 'class')
}

function componentOptions(
  site: Site,
  annotation: Annotation,
  target: Pick<Declared, 'annotations'>,
): string | undefined {
  const [id] = textsOf(site, annotation)
  const scope = /prototype|request|session/i.exec(annotationOf(target, 'Scope')?.source ?? '')?.[0].toLowerCase()
  const flag = (name: string): string | undefined =>
    annotationOf(target, name)?.source.includes('false') === false ? 'true' : undefined
  const settings = { scope: scope && quote(scope), lazy: flag('Lazy'), primary: flag('Primary') }
  const name = id ? quote(id) : undefined
  return objectOf(settings) ? objectOf({ name, ...settings }) : name
}

/** By the bean's id where the application has one of that id, else by type. */
function autowiring(
  site: Site,
  annotation: Annotation,
  target: Pick<Declared, 'annotations'>,
  held: ShapeType,
): Decorator[] | undefined {
  const [id] = [...textsOf(site, annotation, 'name'), ...textsOf(site, annotationOf(target, 'Qualifier', 'Named'))]
  if (!classOf(held) && !held.arguments.some(classOf)) return undefined
  return [['Autowired', id && site.program.reach.beans.has(id) ? quote(id) : undefined]]
}

/** Whether nothing in the sources could be injected there, as for an interface that a library implements at run time. */
export function hasNoCandidate({ program }: Site, type: ShapeType): boolean {
  const wanted = classOf(type)
  return (
    wanted !== undefined &&
    descendantsOf(program, wanted).every(({ kind, modifiers }) => kind !== 'class' || modifiers.has('abstract'))
  )
}
