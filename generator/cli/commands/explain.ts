import { fails } from '../../diagnostics/collector.js'
import { harmless } from '../../diagnostics/print.js'
import { sectionsOf } from '../../explain/sections.js'
import type { UrlExplanation } from '../../explain/url.js'
import { reported } from '../../reports/diagnostics.js'
import { type Command, jsonFlag, projectFlags } from '../command.js'
import { openProject } from '../open-project.js'
import type { Terminal } from '../terminal.js'

export const explainCommand: Command = {
  name: 'explain',
  operands: ['url'],
  summary: 'Show how a URL is served',
  flags: [...projectFlags, jsonFlag],
  async run({ operands: [url = ''], options, has, terminal }) {
    const { compiler } = await openProject(options)
    const { build, diagnostics } = await compiler.compile({ onPhase: terminal.phase })
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    const { explainUrl } = await import('../../explain/url.js')
    const explanation = build && explainUrl(build, url)
    if (has('json')) terminal.json({ ...explanation, diagnostics: reported(errors) })
    else {
      terminal.diagnostics(errors, compiler.files)
      if (explanation) print(explanation, url, terminal)
    }
    return fails(errors, false) || explanation?.kind === 'refused' ? 1 : 0
  },
}

function print(explanation: UrlExplanation, url: string, terminal: Terminal): void {
  if (explanation.kind === 'refused') {
    terminal.print(harmless(`${url} is answered with ${explanation.status}. ${explanation.reason}`))
    if (explanation.near.length > 0) terminal.table([['Near it:'], ...explanation.near.map((near) => [`  ${near}`])])
  } else if (explanation.kind !== 'action') {
    terminal.print(
      harmless(
        `${url} is the ${explanation.kind === 'page' ? 'page' : 'static file'} ${explanation.file}, with no action.`,
      ),
    )
  } else {
    terminal.print(harmless(explanation.url))
    for (const [title, rows] of sectionsOf(explanation)) {
      terminal.print(`\n${title}`)
      terminal.table(
        rows.map(({ label, detail, place, isFaint }) => [`${isFaint ? '-' : ' '} ${label}`, place, detail]),
      )
    }
  }
}
