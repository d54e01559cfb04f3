import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { connections, warmUpSeconds } from './load.js'
import { benchFolder } from './programs.js'
import type { Findings, Settings, Table } from './workload.js'

function markdown({ title, rows: [heading, ...rows] }: Table): string {
  const widths = heading.map((_, column) => Math.max(3, ...[heading, ...rows].map((cells) => cells[column].length)))
  const padded = (cells: readonly string[]): string[] => cells.map((cell, column) => cell.padEnd(widths[column]))
  const all = [heading, widths.map((width) => '-'.repeat(width)), ...rows].map(padded)
  return `### ${title}\n\n${all.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`
}

/** The targets, and then every table. */
export function report(findings: readonly Findings[]): string {
  const rows = findings
    .flatMap(({ targets }) => targets)
    .map(({ subject, wanted, measured, holds }) => [subject, wanted, measured, holds ? 'yes' : '**no**'])
  const targets = rows.length > 0 ? [{ title: 'Targets', rows: [['', 'Target', 'Measured', 'Met'], ...rows] }] : []
  return [...targets, ...findings.flatMap(({ tables }) => tables)].map(markdown).join('\n')
}

export function conditions({ rounds, seconds }: Settings): string {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(join(benchFolder, 'node_modules', name, 'package.json'), 'utf8')).version
  const packages = ['fastify', 'hono', '@nestjs/core', 'express', 'eta'].map((name) => `${name} ${versionOf(name)}`)
  const system = execFileSync('uname', ['-sm']).toString().trim()
  return [
    `${cpus()[0].model.trim()}, ${cpus().length} cores, ${system}, Node ${process.versions.node}; ${packages.join(', ')}.`,
    `${connections} connections, ${warmUpSeconds} s to warm up, then ${rounds} rounds of ${seconds} s for each server.\n`,
  ].join('\n')
}
