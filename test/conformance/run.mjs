// Usage: node run.mjs <app folder> <base url> [cases file]
import { readFileSync, realpathSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual } from 'node:util'

const BOUNDARY = '----conformance-boundary'
const TIMEOUT_MS = 20_000

export const collapse = (text) => text.replace(/[ \t\r\n\f]+/g, ' ').replace(/^ | $/g, '')

function encodeBody({ form, multipart }) {
  if (form) return ['application/x-www-form-urlencoded', new URLSearchParams(form).toString()]
  if (!multipart) return []
  const parts = multipart.map(
    ({ name, filename, type, text }) =>
      `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"` +
      (filename === undefined ? '' : `; filename="${filename}"`) +
      (type === undefined ? '' : `\r\nContent-Type: ${type}`) +
      `\r\n\r\n${text}\r\n`,
  )
  return [`multipart/form-data; boundary=${BOUNDARY}`, `${parts.join('')}--${BOUNDARY}--\r\n`]
}

/** A client for one case: its steps share cookies and captured values. */
export function client(base) {
  const cookies = new Map()
  const captured = new Map()
  const fill = (_, value) =>
    typeof value === 'string' ? value.replace(/\{\{(\w+)\}\}/g, (all, key) => captured.get(key) ?? all) : value

  return async (step) => {
    const spec = JSON.parse(JSON.stringify(step.request), fill)
    const [type, body] = encodeBody(spec)
    const headers = {
      ...(type && { 'content-type': type, 'content-length': Buffer.byteLength(body) }),
      ...(cookies.size && { cookie: [...cookies.values()].join('; ') }),
      ...spec.headers,
    }
    const method = spec.method ?? (type ? 'POST' : 'GET')
    const options = { method, path: spec.path, headers, agent: false, signal: AbortSignal.timeout(TIMEOUT_MS) }
    const res = await new Promise((resolve, reject) => request(base, options, resolve).on('error', reject).end(body))
    const text = Buffer.concat(await res.toArray()).toString()

    for (const line of res.headers['set-cookie'] ?? []) {
      const [pair] = line.split(';')
      const [name] = pair.split('=')
      if (/;\s*max-age=0/i.test(line)) cookies.delete(name)
      else cookies.set(name, pair)
    }
    for (const [key, pattern] of Object.entries(step.capture ?? {})) {
      const match = new RegExp(pattern).exec(collapse(text))
      if (!match) throw new Error(`capture ${key}: no match for /${pattern}/ (status ${res.statusCode})`)
      captured.set(key, match[1])
    }
    return { status: res.statusCode, headers: res.headers, text }
  }
}

function* differences(expect, got) {
  const body = collapse(got.text)
  if (got.status !== expect.status) yield ['status', expect.status, got.status]
  for (const [name, want] of Object.entries(expect.headers ?? {})) {
    const have = got.headers[name.toLowerCase()]
    const normal = (value) => (/^content-type$/i.test(name) ? value?.toLowerCase().replaceAll(' ', '') : value)
    if (normal(have) !== normal(want)) yield [`header ${name}`, want, have]
  }
  if (expect.body !== undefined && body !== expect.body) yield ['body', expect.body, body]
  const missing = (expect.contains ?? []).filter((piece) => !body.includes(piece))
  if (missing.length) yield ['contains', missing, body]
  if (expect.json !== undefined) {
    let json
    try {
      json = JSON.parse(got.text)
    } catch {
      return yield ['json (unparsable)', expect.json, body]
    }
    if (!isDeepStrictEqual(json, expect.json)) yield ['json', expect.json, json]
  }
}

/** Returns a description of the first failing step, or undefined when the case passes. */
async function runCase(base, steps) {
  const send = client(base)
  for (const [index, step] of steps.entries()) {
    const problems = await send(step).then(
      (got) =>
        [...differences(step.expect, got)].map(
          ([what, want, have]) =>
            `${what}\n      expected ${JSON.stringify(want)}\n      got      ${JSON.stringify(have)}`,
        ),
      (error) => [error.message],
    )
    if (problems.length) return [`  step ${index + 1}: ${step.request.path}`, ...problems].join('\n    ')
  }
}

async function main([app, url, casesFile]) {
  const base = URL.canParse(url) ? new URL(url) : undefined
  if (base?.protocol !== 'http:' || !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(base.hostname)) {
    console.error('usage: node run.mjs <app folder> <base url> [cases file]\nThe base url must be http on loopback.')
    return 2
  }
  const cases = JSON.parse(readFileSync(casesFile ?? join(app, 'cases.json'), 'utf8'))
  let failed = 0
  for (const { name, steps } of cases) {
    const failure = await runCase(base, steps)
    if (!failure) continue
    failed++
    console.log(`FAIL ${name}\n${failure}`)
  }
  console.log(`${cases.length - failed} passed, ${failed} failed`)
  return failed ? 1 : 0
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url))
  process.exitCode = await main(process.argv.slice(2))
