import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

/** Starts a built server on a free loopback port. Stop it in `test.after`. */
export async function startServer(file, env = {}, nodeOptions: string[] = []) {
  const child = spawn(process.execPath, [...nodeOptions, file], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', ...env },
  })
  process.on('exit', () => child.kill('SIGKILL'))
  const exited = once(child, 'close').then(([status]) => status)
  let output = ''
  const url = await new Promise<string>((resolve, reject) => {
    const collect = (chunk) => {
      output += chunk
      const address = /Listening on (http:\/\/[\d.:]+)/.exec(output.slice(0, 100_000))?.[1]
      if (address) resolve(address)
    }
    child.stdout.on('data', collect)
    child.stderr.on('data', collect)
    exited.then((status) => reject(new Error(`The server exited with ${status}:\n${output}`)))
  })

  return {
    url,
    child,
    exited,
    ...httpClient(url),
    /** Everything that it has printed. */
    output: () => output,
    /** Waits for it to print something, which may come after the response. */
    async logged(pattern: RegExp) {
      await until(
        () => pattern.test(output),
        () => `${pattern} in the log:\n${output}`,
      )
      return output
    },
    /** Gives the exit code. */
    stop() {
      child.kill('SIGTERM')
      return exited
    },
  }
}

/** The first truthy answer. */
export async function until(attempt, describe = () => String(attempt)) {
  for (const start = Date.now(); Date.now() - start <= 120_000; await sleep(10)) {
    const answer = await attempt()
    if (answer) return answer
  }
  throw new Error(`Gave up waiting for ${describe()}`)
}

/** Sends paths exactly as written, and follows no redirect. */
export function httpClient(url, cookies?: Map<string, string>) {
  async function send(path, { method = 'GET', headers = {}, body = undefined as unknown } = {}) {
    const cookie = cookies?.size ? { cookie: [...cookies.values()].join('; ') } : {}
    const outgoing = request(url, { path, method, headers: { ...cookie, ...headers }, agent: false }).end(body)
    const [response] = await once(outgoing, 'response')
    const bytes = Buffer.concat(await response.toArray())
    for (const line of response.headers['set-cookie'] ?? []) cookies?.set(line.split('=')[0], line.split(';')[0])
    const text = bytes.toString()
    return { status: response.statusCode, headers: response.headers, bytes, text, json: () => JSON.parse(text) }
  }
  return {
    get: (path, headers = {}) => send(path, { headers }),
    /** `form` is what URLSearchParams takes. */
    post: (path, form = {}, headers = {}) =>
      send(path, {
        method: 'POST',
        headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
        body: new URLSearchParams(form).toString(),
      }),
    send,
    /** A client that keeps cookies. */
    visitor: () => httpClient(url, new Map()),
  }
}
