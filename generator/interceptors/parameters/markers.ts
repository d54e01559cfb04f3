import { type Code, code, runtime } from '../../../templates/code.js'
import type { Bindable } from '../../binding/bindable.js'
import { type Target, targetsBind } from '../../binding/targets.js'
import { builtInId, isBuiltIn } from '../../config/built-in-id.js'
import type { InterceptorConfig } from '../../config/model.js'
import { perBuild } from '../../link/build.js'
import type { Chain } from '../../link/chain.js'
import { isComputed } from '../../link/computed-params.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { neighbours } from './neighbours.js'

/** Hidden fields that stand for a parameter which a browser does not send. */
interface MarkerKind {
  readonly params: readonly string[]
  /** The runtime's `Marker`. */
  marker(config: InterceptorConfig, chain: Chain): Code
  affects(node: Bindable): boolean
}

const checkboxPrefix = ({ build }: Chain): string =>
  build.config.constants.text('struts.ui.checkbox.hiddenPrefix') ?? '__checkbox_'

const kinds = new Map<string, MarkerKind>([
  [
    'checkbox',
    {
      params: ['uncheckedValue'],
      marker(config, chain) {
        const unchecked = config.params.get('uncheckedValue')
        return code`${runtime('checkboxMarker')}(${checkboxPrefix(chain)}, ${unchecked ? chain.text(unchecked) : 'false'})`
      },
      affects: () => true,
    },
  ],
  [
    'multiselect',
    {
      params: [],
      marker: () => runtime('multiselectMarker'),
      affects: ({ kind }) => kind === 'list' || kind === 'converted',
    },
  ],
  [
    'datetime',
    {
      params: [],
      marker: () => runtime('dateTimeMarker'),
      affects: ({ type }) => type.kind === 'date' || type.kind === 'localDate',
    },
  ],
])

/** The `params` that takes this marker interceptor into its own loop, if nothing in between could tell. */
function foldedInto(config: InterceptorConfig, chain: Chain): InterceptorConfig | undefined {
  const isUnusual = isComputed(chain, config.params.get('uncheckedValue')) || !checkboxPrefix(chain).startsWith('_')
  if (isUnusual || chain.route.class.roles.has('ParametersAware')) return undefined
  const next = neighbours(config, chain).inner.find((inner) =>
    [undefined, 'params', 'paramRemover'].includes(builtInId(inner)),
  )
  return next && builtInId(next) === 'params' ? next : undefined
}

/** The markers that a `params` interceptor expands on behalf of those outside it. */
export function foldedMarkers(params: InterceptorConfig, chain: Chain, targets: readonly Target[]): Code[] {
  return neighbours(params, chain).outer.flatMap((outer) => {
    const kind = kinds.get(builtInId(outer) ?? '')
    const applies = kind && foldedInto(outer, chain) === params && targetsBind(targets, kind.affects)
    return applies ? [kind.marker(outer, chain)] : []
  })
}

const readsParameters = perBuild((build) => build.classes.mentions(/\b(parameters|withParameters|setParameters)\b/))

export const markerInterceptors: readonly BuiltInInterceptor[] = [...kinds].map(([id, kind]) => ({
  id,
  params: kind.params,
  step(config, chain) {
    if (foldedInto(config, chain)) return { skipped: 'params does its work, for the fields that it can affect' }
    const isBound = neighbours(config, chain).inner.some(isBuiltIn('params'))
    if (!isBound && !readsParameters(chain.build)) return { skipped: 'nothing after it reads the parameters' }
    return { before: code`${runtime('expandMarkers')}(context.parameters, ${kind.marker(config, chain)})` }
  },
}))
