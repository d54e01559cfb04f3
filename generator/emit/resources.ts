import { posix } from 'node:path'
import { type Code, code, lines, object, runtime, runtimeType } from '../../templates/code.js'
import { missingView } from '../diagnostics/catalogue/link.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Scope, Value } from '../expressions/scope.js'
import { nearestFirst } from '../interceptors/exception.js'
import { type Build, perBuild, perKey } from '../link/build.js'
import { contentTypeOf, isProtected, shippedFiles, staticFiles, webPath, welcomeFileNames } from '../link/web-files.js'
import { respondWith } from '../results/navigation/dispatcher.js'
import { mapOf } from './dispatch-table.js'
import { exceptionHolder } from './result-switch.js'

const file = 'resources.ts'
const contextParameter = code`context: ${runtimeType('Context')}`

function pageScope(build: Build, top?: Value): Scope {
  return { build, stack: top ? [top] : [], action: undefined, earlierActions: [], variables: new Map() }
}

const pageFunction = perKey((build, path: string): Code => {
  const body = respondWith(path, pageScope(build), { position: build.config.entry, namespace: undefined }) ?? code``
  const name = `${posix.basename(path).split('.')[0]} page`
  return build.declare.function({ file, name }, { parameters: [contextParameter], returns: code`void`, body }).name
})

/** What answers outside the actions: views requested directly, welcome files and static files. */
export function resourceTable(build: Build): Code | undefined {
  const files = [...staticFiles(build).keys()]
  const direct = build.views.paths().filter((path) => !isProtected(path) && build.views.isPage(path))
  const pages = [...direct.map((path) => [path, path] as const), ...welcomeFiles(build, [...direct, ...files])]
  if (files.length + pages.length === 0) return undefined

  const fields = {
    pages:
      pages.length > 0
        ? mapOf(
            pages.map(([url, path]) => [url, pageFunction(build, path)]),
            runtimeType('Page'),
          )
        : undefined,
    files: files.length > 0 ? mapOf(files.map((path) => [path, contentTypeOf(build, path)])) : undefined,
    serveFile: files.length > 0 ? runtime('serveFile') : undefined,
  }
  return build.declare.constant(
    { file, name: 'findResource' },
    code`${runtime('resourceTable')}(${object(fields, 'tall')})`,
  )
}

/** From each folder to the first welcome file that it has. At the root, an action will do. */
function welcomeFiles(build: Build, paths: readonly string[]): (readonly [string, string])[] {
  const { routes } = build
  const present = new Set(paths)
  const folders = new Set(['/', ...paths.map((path) => path.slice(0, path.lastIndexOf('/') + 1))])
  const names = welcomeFileNames(build)
  const isAction = (path: string): boolean => {
    const destination = routes.parse(path)
    return destination !== undefined && routes.isMapped(destination)
  }
  return [...folders].flatMap((folder) => {
    const candidates = names.map((name) => posix.join(folder, name))
    const found =
      candidates.find((path) => present.has(path)) ?? (folder === '/' ? candidates.find(isAction) : undefined)
    return found ? [[folder, found] as const] : []
  })
}

/** The `<error-page>`s of web.xml: by exception, then by status, then the one for everything. */
export const errorPages = perBuild((build): Code | undefined => {
  const { errorPages: declared } = build.config.web
  if (declared.length === 0) return undefined
  const branch = (test: Code | undefined, { text, position }: Located): Code | undefined => {
    const path = webPath(text.split('?')[0] ?? '', '/')
    const response = respondWith(path, pageScope(build, exceptionHolder(build, position)), {
      position,
      namespace: undefined,
    })
    if (!response) build.report(missingView(position, path, build.files.webFiles().keys()))
    return (
      response &&
      code`
        if (${test ?? code`status >= 400`}) {
          ${response}
          return true
        }
      `
    )
  }
  const byClass = declared.flatMap(({ exception, location }) => (exception ? [{ exception, location }] : []))
  const body = lines([
    ...nearestFirst(build, byClass).map(({ mapping, test }) => branch(test(code`context.exception`), mapping.location)),
    ...declared.map(({ status, location }) => status !== undefined && branch(code`status === ${status}`, location)),
    ...declared.map(
      ({ status, exception, location }) => status === undefined && !exception && branch(undefined, location),
    ),
    code`return false`,
  ])
  const parameters = [contextParameter, code`status: number`]
  const page = build.declare.function({ file, name: 'errorPage' }, { parameters, returns: code`boolean`, body })
  return code`${runtime('ownErrorPages')}(${page.name})`
})

/** Finds static files from the generated folder. The bundled server is given its own copy of them instead. */
export function fileLocator(build: Build): Code | undefined {
  const shipped = [...shippedFiles(build)]
  if (shipped.length === 0) return undefined
  const { generated, webRoot } = build.files.layout
  const root = `${posix.join(generated.replace(/[^/]+/g, '..'), webRoot).split('/').map(encodeURIComponent).join('/')}/`
  const fromWebRoot = (path: string): string =>
    posix.relative(build.files.absolute(webRoot), build.files.absolute(path))
  const elsewhere = shipped
    .filter(([name, path]) => path !== posix.join(webRoot, name))
    .map(([name, path]) => [name, fromWebRoot(path)] as const)
  const url = code`new URL(${root}, import.meta.url)`
  return code`${runtime('fileLocator')}(${url}${elsewhere.length > 0 ? code`, ${mapOf(elsewhere)}` : code``})`
}
