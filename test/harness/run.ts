// Usage: run.ts [part of a path ...]. Each file has a process of its own; only failures are shown in full.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'

const timeLimit = 1_200_000
const skippedFolders = new Set(['node_modules', 'dist', 'generated', 'starter'])

function* testFiles(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.name.startsWith('.') || skippedFolders.has(entry.name)) continue
    if (entry.isDirectory()) yield* testFiles(join(folder, entry.name))
    else if (entry.name.endsWith('.test.ts')) yield join(folder, entry.name)
  }
}

const filters = process.argv.slice(2)
const queue = [...testFiles('.')].filter((file) => filters.length === 0 || filters.some((part) => file.includes(part)))
const total = { passed: 0, failed: 0, skipped: 0 }

async function runFile(file) {
  const child = fork(new URL('run-file.ts', import.meta.url), [file], { silent: true, timeout: timeLimit })
  let output = ''
  let counts = { tests: 0, passed: 0, skipped: [] }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  child.on('message', (message: typeof counts) => (counts = message))
  const [status] = await once(child, 'close')

  const isEmpty = counts.tests + counts.skipped.length === 0
  const failed = counts.tests - counts.passed || (status !== 0 || isEmpty ? 1 : 0)
  total.passed += counts.passed
  total.failed += failed
  total.skipped += counts.skipped.length
  console.log(`${failed ? 'FAIL' : 'ok  '} ${file} (${counts.passed}/${counts.tests})`)
  for (const name of counts.skipped) console.log(`     skipped: ${name}`)
  if (failed) console.log(isEmpty ? `${output}\nThe file ran no test.` : output)
}

if (queue.length === 0) {
  console.log('No test file matches.')
  total.failed++
}
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (queue.length > 0) await runFile(queue.shift())
  }),
)
console.log(`${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`)
if (total.failed > 0 || (process.env.CI && total.skipped > 0)) process.exitCode = 1
