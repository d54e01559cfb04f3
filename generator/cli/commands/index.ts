import type { Command } from '../command.js'
import { buildCommand } from './build.js'
import { checkCommand } from './check.js'
import { devCommand } from './dev.js'
import { explainCommand } from './explain.js'
import { generateCommand } from './generate.js'
import { initCommand } from './init.js'
import { migrateCommand } from './migrate.js'
import { routesCommand } from './routes.js'

export const commands: readonly Command[] = [
  initCommand,
  migrateCommand,
  devCommand,
  generateCommand,
  buildCommand,
  checkCommand,
  routesCommand,
  explainCommand,
]
