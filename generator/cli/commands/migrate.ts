import { fails } from '../../diagnostics/collector.js'
import { describePosition } from '../../diagnostics/diagnostic.js'
import { harmless } from '../../diagnostics/print.js'
import { UsageError } from '../../project/options.js'
import { type Command, jsonFlag } from '../command.js'
import { printProgress } from '../progress.js'
import { plural } from '../terminal.js'

export const migrateCommand: Command = {
  name: 'migrate',
  operands: ['java app'],
  takesDir: false,
  summary: 'Turn a Struts 2 or WebWork application into a Gusset project',
  flags: [
    { name: 'out', value: 'DIR', help: 'the new project: a new or empty folder outside the application' },
    {
      name: 'source',
      value: 'DIR',
      repeats: true,
      help: 'a root of Java, XML and properties in the application; repeatable',
    },
    { name: 'web', value: 'DIR', help: 'its views and static files' },
    { name: 'config', value: 'FILE', help: 'its struts.xml or xwork.xml' },
    jsonFlag,
  ],
  async run({ operands: [app = ''], options, has, terminal }) {
    const { out } = options
    if (out === undefined) throw new UsageError('migrate needs --out DIR. See gusset migrate --help.')
    const [{ migrate }, { checkReport }, { reported }] = await Promise.all([
      import('../../migrate/migrate.js'),
      import('../../reports/check.js'),
      import('../../reports/diagnostics.js'),
    ])
    const { layout, copied, modules, diagnostics, compiler, compilation } = await migrate(
      app,
      out,
      options,
      terminal.phase,
    )
    const report = checkReport(compilation)
    const status = fails(compilation.diagnostics, false) ? 1 : 0
    const from = { config: layout.config ?? null, source: layout.sources, web: layout.webRoots }
    if (has('json')) {
      terminal.json({
        from,
        files: { copied, modules },
        ...report,
        diagnostics: [...reported(diagnostics), ...report.diagnostics],
      })
      return status
    }

    // The warnings of a large application would bury the report.
    terminal.diagnostics(
      compilation.diagnostics.filter(({ severity }) => severity === 'error'),
      compiler.files,
    )
    for (const one of diagnostics)
      terminal.warn(harmless(`${describePosition(one)} ${one.name}: ${one.message} ${one.fix}`))
    terminal.table([
      ['Config', from.config ?? 'none'],
      ['Sources', from.source.join(', ')],
      ['Web root', from.web.join(', ') || 'none'],
    ])
    terminal.print(`\nCopied ${plural(copied, 'file')} and wrote ${plural(modules, 'TypeScript module')} to ${out}.\n`)
    printProgress(terminal, report)
    const warnings = report.diagnostics.filter(({ severity }) => severity === 'warning').length
    if (warnings > 0) terminal.print(`\nThe build has ${plural(warnings, 'warning')}, which gusset check shows.`)
    terminal.print(`\nNext, in ${out}:\n\n  npm install\n  npm run dev`)
    return status
  },
}
