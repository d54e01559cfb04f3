import { type Code, code, lines, runtime } from '../../../templates/code.js'
import { missingTarget, missingView } from '../../diagnostics/catalogue/link.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { toText } from '../../expressions/index.js'
import type { Chain } from '../../link/chain.js'
import { checkRequestDecides } from '../../link/checks/request-decides.js'
import { concatenate } from '../../link/create-chain.js'
import { failure } from '../../link/failure.js'
import { escapeRegExp } from '../../shared/strings.js'
import { respondWith } from '../../views/respond.js'
import { resolvePath, treeOf } from '../../views/sources.js'
import { tilesDefinitions } from '../../views/tiles/definitions.js'
import { filling, withoutTemplate } from '../../views/tiles/render.js'
import { constantText, parses, routeFailure } from '../navigation/location.js'
import type { BuiltInResult } from '../result.js'

export const tiles: BuiltInResult = {
  id: 'tiles',
  defaultParam: 'location',
  params: ['parse', 'encode'],
  compile(config, chain) {
    const location = config.params.get('location')
    if (!location?.text) return failure(chain.build, missingTarget(config.position, config.type, 'location'))
    const pieces = chain.interpolate(location, parses(config, chain))
    const constant = constantText(pieces)
    if (constant !== undefined) return renderDefinition({ ...location, text: constant }, chain)

    if (pieces.length === 1) checkRequestDecides(chain, location, 'which view is shown')
    const fits = new RegExp(
      `^${pieces.map((piece) => (typeof piece === 'string' ? escapeRegExp(piece) : '.*')).join('')}$`,
    )
    const definitions = tilesDefinitions(chain.build)
    const cases = definitions
      .names()
      .filter((text) => fits.test(text))
      .map(
        (text) => code`
          case ${text}: {
            ${renderDefinition({ ...location, text }, chain)}
            break
          }
        `,
      )
    return code`
      const definition = ${concatenate(pieces, (value) => toText(value, chain.scope))}
      switch (definition) {
        ${lines(cases)}
        default:
          ${runtime('refuse')}(404, 'There is no Tiles definition ' + definition)
      }
    `
  },
}

function renderDefinition(name: Located, chain: Chain): Code {
  const { build, route, scope } = chain
  const layout = tilesDefinitions(build).resolve(name)
  if ('fault' in layout) return routeFailure(chain, layout.fault, 500)
  if (!layout.template) return routeFailure(chain, withoutTemplate(layout, name.position), 500)
  const path = resolvePath('/', layout.template.text)
  const view = treeOf(build, path)
  if (!view) return routeFailure(chain, missingView(layout.template.position, path, build.views.paths()), 404)
  const provided = new Map([[filling, { definition: layout.name, tiles: layout.tiles }]])
  return respondWith(view, scope, { position: name.position, namespace: route.namespace }, provided)
}
