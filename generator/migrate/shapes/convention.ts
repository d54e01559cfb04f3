import { quote } from '../../../templates/code.js'
import { resultClasses } from '../../defaults/class-names.js'
import { type Annotation, annotationOf, qualify, simpleName } from '../java/model.js'
import { type Decorator, itemsOf, objectOf, textsOf } from './annotations.js'
import type { Site } from './values.js'

const nested = (annotation: Annotation, element = 'value'): Annotation[] =>
  itemsOf(annotation.values.get(element)).filter(
    (item): item is Annotation => typeof item === 'object' && 'values' in item,
  )

/** The decorators for one of the convention plugin's annotations. Nothing if it is none, or has a value that is not known. */
export function conventionDecorators(site: Site, annotation: Annotation, isClass: boolean): Decorator[] | undefined {
  const { name } = annotation
  const texts = textsOf(site, annotation)
  const [text] = texts
  if (/^(?:Action|Result|InterceptorRef|Namespace|ExceptionMapping)s$/.test(name)) {
    const each = nested(annotation).map((one) => conventionDecorators(site, one, isClass))
    return each.every((one) => one !== undefined) ? each.flat() : undefined
  }
  if (name === 'InterceptorRef')
    return [[name, [interceptorName(site, annotation), paramsOf(site, annotation)].filter(Boolean).join(', ')]]
  if (texts.includes(undefined)) return undefined
  if (name === 'Action')
    return [[name, [text && quote(text), actionSettings(site, annotation)].filter(Boolean).join(', ')]]
  if (name === 'Result')
    return namesOf(site, annotation).map((code) => [
      name,
      objectOf({ name: quote(code), ...resultOptions(site, annotation) }),
    ])
  if (name === 'ExceptionMapping') {
    return [
      [
        name,
        objectOf({ exception: quoted(site, annotation, 'exception'), result: quoted(site, annotation, 'result') }),
      ],
    ]
  }
  const takesTexts = isClass && /^(?:Namespace|ParentPackage|ResultPath|AllowedMethods)$/.test(name) && texts.length > 0
  return takesTexts ? [[name, texts.map((one) => quote(one ?? '')).join(', ')]] : undefined
}

/** What `package-info.java` says of a class that does not say it itself. */
export function packageAnnotations({ program, owner }: Site): Annotation[] {
  const annotations = program.sources.file(qualify(owner.file.package, 'package-info'))?.annotations ?? []
  const lineage = program.hierarchy.lineageOf(owner)
  return annotations
    .filter(({ name }) => /^(?:Namespaces?|ParentPackage|ResultPath|DefaultInterceptorRef|AllowedMethods)$/.test(name))
    .map((one) => (one.name === 'DefaultInterceptorRef' ? { ...one, name: 'InterceptorRef' } : one))
    .filter(({ name }) => !lineage.some((one) => annotationOf(one, name, `${name}s`)))
}

function quoted(site: Site, annotation: Annotation, element: string): string | undefined {
  const [text] = textsOf(site, annotation, element)
  return text ? quote(text) : undefined
}

/** A name that cannot be worked out stays as it is written, so that the build fails and no interceptor is dropped. */
function interceptorName(site: Site, reference: Annotation): string {
  return quoted(site, reference, 'value') ?? quote(String(reference.values.get('value')))
}

function namesOf(site: Site, result: Annotation): string[] {
  const names = textsOf(site, result, 'name').flatMap((name) => name?.split(/\s*,\s*/) ?? [])
  return names.length > 0 ? names : ['success']
}

function resultOptions(site: Site, result: Annotation): Record<string, string | undefined> {
  // Before Struts 2.1 the type was a class, and the location was the value.
  const typeClass = simpleName(String(result.values.get('type')).replace(/\.class$/, ''))
  const builtIn = Object.keys(resultClasses).find((id) => resultClasses[id]?.includes(typeClass))
  return {
    type: quoted(site, result, 'type') ?? (builtIn && quote(builtIn)),
    location: quoted(site, result, 'location') ?? quoted(site, result, 'value'),
    params: paramsOf(site, result),
  }
}

/** Java lists names and values in turn. */
function paramsOf(site: Site, annotation: Annotation): string | undefined {
  const texts = textsOf(site, annotation, 'params')
  return objectOf(
    Object.fromEntries(
      texts.flatMap((name, index) => (index % 2 === 0 ? [[name, quote(texts[index + 1] ?? '')]] : [])),
    ),
  )
}

function actionSettings(site: Site, action: Annotation): string | undefined {
  const results = nested(action, 'results').flatMap((result) =>
    namesOf(site, result).map((name) => [name, objectOf(resultOptions(site, result)) ?? '{}']),
  )
  const interceptors = nested(action, 'interceptorRefs').map((reference) => {
    const name = interceptorName(site, reference)
    const params = paramsOf(site, reference)
    return params ? objectOf({ name, params }) : name
  })
  const exceptions = nested(action, 'exceptionMappings').map((one) => [
    textsOf(site, one, 'exception')[0],
    quoted(site, one, 'result'),
  ])
  return objectOf({
    results: objectOf(Object.fromEntries(results)),
    interceptors: interceptors.length > 0 ? `[${interceptors.join(', ')}]` : undefined,
    params: paramsOf(site, action),
    exceptions: objectOf(Object.fromEntries(exceptions)),
  })
}
