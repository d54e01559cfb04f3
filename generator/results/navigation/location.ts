import { type Code, code, lines, runtime } from '../../../templates/code.js'
import { unknownType } from '../../classes/types.js'
import type { ResultConfig } from '../../config/model.js'
import { missingTarget, missingView } from '../../diagnostics/catalogue/link.js'
import type { Diagnostic, Located } from '../../diagnostics/diagnostic.js'
import { toText } from '../../expressions/index.js'
import type { Scope, Value } from '../../expressions/scope.js'
import { perBuildLookup } from '../../link/build.js'
import type { Chain } from '../../link/chain.js'
import { checkRequestDecides } from '../../link/checks/request-decides.js'
import { concatenate } from '../../link/create-chain.js'
import { failure, reasonOf, refusal } from '../../link/failure.js'
import { flagParam } from '../../link/params.js'
import type { Route } from '../../link/routes.js'
import { webPath } from '../../link/web-files.js'
import { escapeRegExp } from '../../shared/strings.js'

export type Piece = string | Value

export const parses = ({ params }: ResultConfig, { build }: Chain): boolean =>
  flagParam(params, 'parse', true, build.report)

export const constantText = (pieces: readonly Piece[]): string | undefined =>
  pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : undefined

/** Splits at the first `?` of the constant text. A value's own `?` is data. */
export function splitQuery(pieces: readonly Piece[]): [path: Piece[], query: Piece[]] {
  const index = pieces.findIndex((piece) => typeof piece === 'string' && piece.includes('?'))
  const text = pieces[index]
  if (typeof text !== 'string') return [[...pieces], []]
  const mark = text.indexOf('?')
  const present = (piece: Piece): boolean => piece !== ''
  return [
    [...pieces.slice(0, index), text.slice(0, mark)].filter(present),
    [text.slice(mark + 1), ...pieces.slice(index + 1)].filter(present),
  ]
}

export const queryText = (pieces: readonly Piece[], { scope }: Chain): Code =>
  concatenate(pieces, (value) => code`${runtime('encodeQueryText')}(${toText(value, scope)})`)

/** Fails the request, and reports it unless nobody may have meant this route to exist. */
export function routeFailure({ build, route }: Chain, diagnostic: Diagnostic, status: number): Code {
  return route.isImplied ? refusal(status, reasonOf(diagnostic)) : failure(build, diagnostic, status)
}

/** What a result can show, among the files of the web root. */
export interface Choices {
  /** Every path that a computed location may select. */
  paths(): Iterable<string>
  /** Statements for a path, if there is something at it. */
  respond(path: string, location: Located, scope: Scope): Code | undefined
  /** Statements for a computed `location` that is none of the paths, given its constant end. Default: 404. */
  otherwise?(ending: string): Code | undefined
}

/** Compiles a result's `location`. One that is computed can only select among files that the build has listed. */
export function selectLocation(config: ResultConfig, chain: Chain, choices: Choices): Code {
  const { build, route, scope } = chain
  const location = config.params.get('location')
  if (!location?.text) return failure(build, missingTarget(config.position, config.type, 'location'))
  const [pieces, query] = splitQuery(chain.interpolate(location, parses(config, chain)))
  const addQuery = query.length > 0 && code`${runtime('addQuery')}(context, ${queryText(query, chain)})`

  const constant = constantText(pieces)
  if (constant !== undefined) {
    const path = webPath(constant.replace(/;.*/, ''), route.namespace)
    const missing = (): Code =>
      routeFailure(
        chain,
        missingView(location.position, path, [...choices.paths(), ...build.files.webFiles().keys()]),
        404,
      )
    return lines([addQuery, choices.respond(path, location, scope) ?? missing()])
  }

  if (pieces.length === 1) checkRequestDecides(chain, location, 'which view is shown')
  const fits = candidatePattern(pieces, route.namespace, !/\*\*|:/.test(route.name))
  const cases = [...choices.paths()]
    .filter((path) => fits.test(path))
    .map(
      (path) => code`
        case ${path}: {
          ${choices.respond(path, location, namedViews(build).has(path) ? lenient(scope) : scope) ?? code``}
          break
        }
      `,
    )
  const ending = pieces.at(-1)
  const otherwise = choices.otherwise?.(typeof ending === 'string' ? ending : '')
  const text = concatenate(pieces, (value) => toText(value, scope))
  return code`
    ${addQuery || code``}
    const location = ${text}
    switch (${runtime('locate')}(context, location)) {
      ${lines(cases)}
      default:
        ${otherwise ?? code`${runtime('refuse')}(404, 'There is no view at ' + location)`}
    }
  `
}

/** The paths that some result spells out. */
const namedViews = perBuildLookup(({ routes }) => {
  const pathsOf = ({ config, namespace }: Route): string[] =>
    config.results.flatMap(({ params, body }) => {
      const location = (params.get('location') ?? body)?.text.replace(/\?.*/s, '')
      return location && !location.includes('{') ? webPath(location, namespace) : []
    })
  return new Map(
    routes
      .all()
      .flatMap(pathsOf)
      .map((path) => [path, true]),
  )
})

/** A view that is written for another action only happens to fit a computed location, so its names are no mistakes. */
function lenient(scope: Scope): Scope {
  return { ...scope, stack: [...scope.stack, { code: code`(undefined as unknown)`, type: unknownType }] }
}

function candidatePattern(pieces: readonly Piece[], namespace: string, groupsStopAtSlash: boolean): RegExp {
  const [first] = pieces
  const anchored =
    typeof first === 'string' ? [webPath(`${first}\0`, namespace).slice(0, -1), ...pieces.slice(1)] : pieces
  const sources = anchored.map((piece) => {
    if (typeof piece === 'string') return escapeRegExp(piece)
    if (piece.type.kind === 'enum') {
      return `(?:${piece.type.members
        .flatMap(({ name, value }) => [name, String(value)])
        .map(escapeRegExp)
        .join('|')})`
    }
    return 'group' in piece && groupsStopAtSlash ? '[^/]*' : '.*'
  })
  const folder = typeof first === 'string' ? '' : `(?:${escapeRegExp(webPath('./', namespace))})?`
  return new RegExp(`^${folder}${sources.join('')}$`)
}
