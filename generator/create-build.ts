import { createWiring } from './beans/create.js'
import type { Classes } from './classes/facts.js'
import { lazy } from './classes/lazy.js'
import type { Configuration } from './config/model.js'
import type { Diagnostic } from './diagnostics/diagnostic.js'
import { compiledChain } from './emit/chain.js'
import { Declarations } from './emit/declarations.js'
import { type Build, perBuildLedger } from './link/build.js'
import { notedClasses, notedConfiguration, notedFiles } from './link/inputs.js'
import { routesOf } from './link/route-table.js'
import type { Memory } from './memory/memory.js'
import type { ProjectFiles } from './project/files.js'
import { createViews } from './views/create.js'

/** What a link starts from. It may be another for each link of one build. */
export interface Reading {
  readonly config: Configuration
  readonly classes: Classes
}

/** What the present link has reported, repeats included. */
export const reportsOf = perBuildLedger<Diagnostic>()

export function createBuild(memory: Memory, files: ProjectFiles, present: () => Reading, isDev: boolean): Build {
  const wiring = lazy(() => createWiring(build))
  const views = lazy(() => createViews(build))
  const routes = lazy(() => routesOf(build))
  const build: Build = {
    memory,
    isDev,
    files: notedFiles(memory, files),
    config: notedConfiguration(memory, () => present().config),
    classes: notedClasses(memory, () => present().classes),
    declare: new Declarations(memory),
    report: (diagnostic) => reportsOf(build).add(diagnostic),
    get wiring() {
      return wiring()
    },
    get views() {
      return views()
    },
    get routes() {
      return routes()
    },
    chainOf: (route) => compiledChain(build, route)?.function,
  }
  return build
}
