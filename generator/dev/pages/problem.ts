import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { plainFrame } from '../../diagnostics/print.js'
import type { ProjectFiles } from '../../project/files.js'
import type { Problem } from '../problems.js'
import { devPrefix } from '../reload.js'
import { page } from './layout.js'
import { html, type Markup } from './markup.js'

const mostShown = 30

export function problemPage({ title, diagnostics, output, nearUrls }: Problem, files: ProjectFiles): string {
  return page(
    title,
    html`<main class="narrow">
      <h1>${title}</h1>
      ${diagnostics.slice(0, mostShown).map((diagnostic) => card(diagnostic, files))}
      ${diagnostics.length > mostShown && html`<p>The terminal has ${diagnostics.length - mostShown} more.</p>`}
      ${output && html`<h2>Stack</h2><pre class="panel faint">${output}</pre>`}
      ${nearUrls && nearUrls.length > 0 && html`<h2>Near it</h2><ul class="mono">${nearUrls.map((url) => html`<li><a href="${url}">${url}</a></li>`)}</ul>`}
      ${nearUrls && html`<p><a href="${devPrefix}/">Browse all routes</a></p>`}
    </main>`,
  )
}

function card(diagnostic: Diagnostic, files: ProjectFiles): Markup {
  const { name, message, fix, file, line, column, trail = [] } = diagnostic
  const frame = plainFrame(diagnostic, files).map(
    (row) => html`${row.trimStart().startsWith('>') ? html`<b>${row}</b>` : row}\n`,
  )
  return html`<section class="panel problem">
    <p><code class="name">${name}</code> ${message}<br><code class="faint">${file}:${line}:${column}</code></p>
    ${frame.length > 0 && html`<pre>${frame}</pre>`}
    ${trail.map(({ text, position }) => html`<p class="faint">via ${text} (${position.file}:${position.line})</p>`)}
    <p>${fix}</p>
  </section>`
}
