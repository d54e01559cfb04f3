import type { Command } from '../command.js'
import { buildCommand } from './build.js'
import { checkCommand } from './check.js'
import { generateCommand } from './generate.js'
import { routesCommand } from './routes.js'

export const commands: readonly Command[] = [generateCommand, buildCommand, checkCommand, routesCommand]
