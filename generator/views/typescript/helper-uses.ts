import { type Located, locator } from '../../diagnostics/diagnostic.js'
import { perBuild } from '../../link/build.js'
import { checkDestination } from '../../link/checks/destination.js'
import type { Parser } from '../../project/files.js'
import { useSessions } from '../../sessions/feature.js'
import type { Page } from '../page.js'

/** Brings in the features that the helpers need at run time. */
export const noteHelpers = perBuild((build): void => {
  if (build.classes.mentions(/\btokenField\b/)) useSessions(build)
})

/** Comments come first, so that a call inside one is passed over. */
const commentOrLink = /^\s*(?:\/\/|\/?\*).*|\burlFor\(\s*[\w.]+\s*,\s*(['"])([^'"\\\n]+)\1\s*[,)]/dgm

const parseLinks: Parser<Located[]> = (bytes, file) => {
  const source = new TextDecoder().decode(bytes)
  const locate = locator(file, source)
  return [...source.matchAll(commentOrLink)].flatMap(({ 2: text, indices }) =>
    text === undefined ? [] : [{ text, position: locate(indices?.[2]?.[0] ?? 0) }],
  )
}

/** Checks each `urlFor(context, 'name')` of a module against the routes. */
export function checkLinks(page: Page, file: string): void {
  const { build } = page
  for (const { text, position } of build.files.parse(file, parseLinks, build.report) ?? []) {
    const slash = text.startsWith('/') ? text.lastIndexOf('/') : -1
    const namespace = slash < 0 ? page.namespace : text.slice(0, slash) || '/'
    if (namespace !== undefined) checkDestination(build, { namespace, name: text.slice(slash + 1) }, position)
  }
}
