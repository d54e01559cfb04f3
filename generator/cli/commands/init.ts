import { createStarter } from '../../project/starter.js'
import type { Command } from '../command.js'

export const initCommand: Command = {
  name: 'init',
  operands: ['dir'],
  takesDir: false,
  summary: 'Write a small application to start from',
  flags: [],
  async run({ operands: [dir = ''], terminal }) {
    const count = createStarter(dir)
    const enter = dir === '.' ? '' : `  cd ${/^[\w./-]+$/.test(dir) ? dir : JSON.stringify(dir)}\n`
    terminal.print(`Wrote ${count} files. Next:\n\n${enter}  npm install\n  npm run dev`)
    return 0
  },
}
