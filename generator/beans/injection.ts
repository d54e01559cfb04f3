import { type Code, lines } from '../../templates/code.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Chain } from '../link/chain.js'
import { reasonOf, refusal } from '../link/failure.js'
import { classDefinition } from './candidates.js'
import { instancesOf } from './instances.js'
import { Needs } from './needs.js'
import { type Injection, injectionCode } from './properties.js'
import { checkNeeds } from './use.js'

/** Statements that give beans to an action that exists already. `origin` starts the trail of any problem. */
export function injectIntoAction(chain: Chain, origin: Located, choose: (needs: Needs) => readonly Injection[]): Code {
  const { build, route, action } = chain
  const needs = new Needs(build, classDefinition(build, route.class))
  const injections = choose(needs)
  const fault = checkNeeds(build, needs, origin)
  if (fault) return refusal(500, reasonOf(fault))
  const site = instancesOf(build).outside()
  return lines(injections.map((injection) => injectionCode(injection, action.code, site)))
}
