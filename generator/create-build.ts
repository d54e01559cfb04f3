import { createWiring } from './beans/create.js'
import type { Wiring } from './beans/wiring.js'
import { compiledChain } from './emit/chain.js'
import { Declarations } from './emit/declarations.js'
import type { Build } from './link/build.js'
import { routeTable } from './link/route-table.js'
import { createViews } from './views/create.js'
import type { Views } from './views/views.js'

export function createBuild(read: Pick<Build, 'files' | 'config' | 'classes' | 'report' | 'isDev'>): Build {
  let wiring: Wiring | undefined
  let views: Views | undefined
  const build: Build = {
    ...read,
    declare: new Declarations(),
    get wiring() {
      wiring ??= createWiring(build)
      return wiring
    },
    get views() {
      views ??= createViews(build)
      return views
    },
    get routes() {
      return routeTable(build)
    },
    chainOf: (route) => compiledChain(build, route)?.function,
  }
  return build
}
