import type { CheckReport } from '../reports/check.js'
import { plural, type Terminal } from './terminal.js'

const shownBlockers = 15

/** How far an application is, and while it is being ported, what to port next. */
export function printProgress(terminal: Terminal, report: CheckReport): void {
  const { actions, methods, views } = report
  const blockers = report.blockers.filter((blocker) => blocker.actions > 0)
  const toPort = methods.toPort > 0 ? `${plural(methods.toPort, 'method')} to port, ` : ''
  terminal.print(
    `${actions.ready} of ${actions.total} actions ready, ${toPort}${views.compiled} of ${views.total} views compiled`,
  )
  if (blockers.length === 0 || (methods.toPort === 0 && blockers.every(({ kind }) => kind === 'diagnostic'))) return
  terminal.print('\nWhat blocks the rest, most valuable first:\n')
  const rows = blockers
    .slice(0, shownBlockers)
    .map(({ actions, kind, name, file, line }) => [
      `  ${plural(actions, 'action')}`,
      kind === 'method' ? name.split('.').slice(-2).join('.') : `${kind}: ${name}`,
      `${file}:${line}`,
    ])
  terminal.table(rows)
  if (blockers.length > shownBlockers)
    terminal.print(`  and ${blockers.length - shownBlockers} more, which --json lists`)
}
