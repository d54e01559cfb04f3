import { dynamicMethodOff, methodNotAllowed, unknownAction } from '../../diagnostics/catalogue/link.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import { type Build, perBuildLedger } from '../build.js'
import type { Destination } from '../routes.js'

/** Every link, form and redirect that was checked, for the picture of the flow. */
export const checkedLinks = perBuildLedger<{ destination: Destination; position: Position }>()

/** Warns if a link, a form or a redirect to this action would not arrive. The name may be `name!method`. */
export function checkDestination(build: Build, destination: Destination, position: Position): void {
  const { config, routes, report } = build
  const { namespace } = destination
  const [name = '', method = destination.method] = destination.name.split('!', 2)
  checkedLinks(build).add({ destination: { namespace, name, method }, position })
  // The application's own mapper may read any URL as it likes.
  if (routes.hasOwnMapper) return

  if (!routes.isMapped({ namespace, name })) {
    const elsewhere = routes.namespacesOf(name)[0]
    report(unknownAction(position, name, namespace, routes.namesIn(namespace), elsewhere))
  } else if (method && !config.constants.flag('struts.enable.DynamicMethodInvocation')) {
    report(dynamicMethodOff(position, name, method))
  } else if (method && routes.find({ namespace, name }) && !routes.find({ namespace, name, method })) {
    report(methodNotAllowed(position, name, method))
  }
}
