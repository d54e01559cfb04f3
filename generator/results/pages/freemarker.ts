import { posix } from 'node:path'
import { selectLocation } from '../navigation/location.js'
import type { BuiltInResult } from '../result.js'

export const freemarker: BuiltInResult = {
  id: 'freemarker',
  defaultParam: 'location',
  // A page is always rendered whole before any of it is sent.
  params: ['parse', 'encode', 'contentType', 'writeIfCompleted', 'useBufferedWriter'],
  compile(config, chain) {
    const { build, route } = chain
    const { views } = build
    const contentType = config.params.get('contentType')?.text || undefined
    const templates = (): string[] =>
      views.paths().filter((path) => posix.extname(path).toLowerCase().startsWith('.ftl'))
    return selectLocation(config, chain, {
      paths: templates,
      respond: (path, { position }, scope) =>
        views.has(path) ? views.respond(path, scope, { position, namespace: route.namespace, contentType }) : undefined,
    })
  },
}
