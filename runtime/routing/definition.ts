import type { Context } from '../core/context.js'
import type { Exchange } from '../core/exchange.js'
import type { ParsedPath } from './mapper.js'
import type { Destination, DispatchTable, Mapping } from './table.js'

export interface RoutingDefinition {
  readonly table: DispatchTable
  /** Pages, static files and welcome files, by clean path. */
  readonly findResource?: (path: string) => Mapping | undefined
  /** Stands in for the default mapper. `null` means an action's path where no action is mapped. */
  readonly mapper?: (exchange: Exchange, path: string, standard: ParsedPath | undefined) => Mapping | null | undefined
  /** For a call from `gusset/client`. `null` means a call to something that has not opted in. */
  readonly findRemote?: (exchange: Exchange, path: string) => Mapping | null | undefined
  /** That mapper's path for an action, if it has its own way to write one. */
  readonly pathOf?: (context: Context, destination: Destination) => string | undefined
  /** Lets parameters, such as `method:save`, change the mapping once the form has been read. */
  readonly remap?: (exchange: Exchange, mapping: Mapping) => Mapping | undefined
  readonly unknownAction?: (exchange: Exchange, destination: Destination) => Mapping | undefined
  /** How many actions one request may run inside each other. */
  readonly chainLength?: number
}
