import { awaited, type Code, code, runtime } from '../../../templates/code.js'
import type { Scope } from '../../expressions/scope.js'
import type { Build } from '../../link/build.js'
import { contentTypeOf, isProtected, sentFiles } from '../../link/web-files.js'
import type { ViewUse } from '../../views/views.js'
import type { BuiltInResult } from '../result.js'
import { selectLocation } from './location.js'

export const dispatcher: BuiltInResult = {
  id: 'dispatcher',
  defaultParam: 'location',
  params: ['parse', 'encode'],
  compile(config, chain) {
    const { build, route } = chain
    const { views, files } = build
    // What is public is left to `forward`. Of the rest, only pages: WEB-INF also holds configuration.
    const hiddenPages = (): string[] =>
      [...files.webFiles().keys()].filter((path) => isProtected(path) && /\.html?$/.test(path))
    return selectLocation(config, chain, {
      paths: () => [...views.paths(), ...hiddenPages()],
      respond: (path, { position }, scope) => respondWith(path, scope, { position, namespace: route.namespace }),
      otherwise: (ending) =>
        /\.(jspx?|ftl|ts)$/.test(ending) ? undefined : awaited(code`${runtime('forward')}(context, location)`),
    })
  },
}

/** Statements that answer with the view, the file or the action at a web path, if there is one. */
export function respondWith(path: string, scope: Scope, use: ViewUse): Code | undefined {
  const { build } = scope
  if (build.views.has(path)) return build.views.respond(path, scope, use)
  if (build.files.webFiles().has(path) && !build.views.isSource(path) && !/\.vm$/i.test(path)) {
    return sendFile(build, path, contentTypeOf(build, path))
  }
  const destination = build.routes.parse(path)
  return destination && build.routes.isMapped(destination)
    ? awaited(code`${runtime('forward')}(context, ${path})`)
    : undefined
}

export function sendFile(build: Build, path: string, contentType: string): Code | undefined {
  const file = build.files.webFiles().get(path)
  if (file === undefined) return undefined
  sentFiles(build).set(path, file)
  return awaited(code`${runtime('sendFile')}(context, ${path}, ${contentType})`)
}
