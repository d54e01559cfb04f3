import { type Command, projectFlags } from '../command.js'
import { writeOutput } from './build.js'

export const generateCommand: Command = {
  name: 'generate',
  summary: 'Write the typed modules to generated/',
  flags: projectFlags,
  run: (call) => writeOutput(call, false),
}
