// The CPU time to render a table of 100 rows with `html`, against Eta and against concatenation written by hand.
// Run it with `node --import tsx bench/forms/run.ts`, after `npm ci` in bench/.
import assert from 'node:assert/strict'
import { Eta } from 'eta'
import { html } from '../../runtime/forms/html/html.js'
import { escapeHtml } from '../../runtime/views/html.js'

const rows = Array.from({ length: 100 }, (_, id) => ({
  id,
  name: id % 5 ? `Person ${id}` : `Smith & <Sons> ${id}`,
  mail: `person${id}@example.com`,
  state: id % 2 ? 'odd' : 'even',
}))

const eta = new Eta({ autoTrim: false })
const template = eta.compile(
  '<table><% for (const row of it.rows) { %><tr class="<%= row.state %>"><td><%= row.id %></td>' +
    '<td><a href="/people/<%= row.id %>"><%= row.name %></a></td><td><%= row.mail %></td></tr><% } %></table>',
)

const renderers: Record<string, () => string> = {
  Eta: () => eta.render(template, { rows }),
  html: () =>
    html`<table>${rows.map(
      ({ id, name, mail, state }) =>
        html`<tr class="${state}"><td>${id}</td><td><a href="/people/${id}">${name}</a></td><td>${mail}</td></tr>`,
    )}</table>`.toString(),
  'by hand': () => {
    let out = '<table>'
    for (const { id, name, mail, state } of rows) {
      out += `<tr class="${escapeHtml(state)}"><td>${id}</td><td><a href="/people/${id}">${escapeHtml(name)}</a></td><td>${escapeHtml(mail)}</td></tr>`
    }
    return `${out}</table>`
  },
}

const rounds = 15
const pagesInRound = 500

function microsecondsFor(render: () => string): number {
  const start = process.cpuUsage()
  // Measuring the bytes flattens the string, as sending it would.
  for (let page = 0; page < pagesInRound; page++) Buffer.byteLength(render())
  const { user, system } = process.cpuUsage(start)
  return (user + system) / pagesInRound
}

assert.equal(new Set(Object.values(renderers).map((render) => render())).size, 1, 'The pages differ.')
const samples = Array.from({ length: rounds }, () => Object.values(renderers).map(microsecondsFor))
const medians = Object.keys(renderers).map(
  (_, index) => samples.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1],
)
for (const [index, name] of Object.keys(renderers).entries()) {
  console.log(
    `${name.padEnd(8)} ${medians[index].toFixed(1)} µs a page, ${(medians[0] / medians[index]).toFixed(2)}x Eta's speed`,
  )
}
