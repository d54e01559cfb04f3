import { once } from 'node:events'
import { Agent, type IncomingHttpHeaders, type OutgoingHttpHeaders, request } from 'node:http'
import { connect } from 'node:net'
import { setTimeout } from 'node:timers/promises'

export interface Message {
  readonly method?: string
  readonly headers?: OutgoingHttpHeaders
  readonly body?: string | Buffer
}

export interface Answer {
  readonly status: number
  readonly headers: IncomingHttpHeaders
  readonly bytes: Buffer
  readonly text: string
}

const host = '127.0.0.1'

/** One browser: it keeps its connections and its session cookie, and sends no faster than its pace. */
export class Client {
  requests = 0
  cookie = ''
  readonly #agent = new Agent({ keepAlive: true })

  constructor(
    private readonly port: number,
    private readonly pace: () => Promise<void>,
  ) {}

  async send(path: string, { method, headers, body }: Message = {}): Promise<Answer> {
    await this.#takeTurn()
    const options = { host, port: this.port, agent: this.#agent, signal: AbortSignal.timeout(30_000) }
    const outgoing = request({ ...options, path, method, headers: { cookie: this.cookie, ...headers } })
    const [response] = await once(outgoing.on('error', () => {}).end(body), 'response')
    const bytes = Buffer.concat(await response.toArray())
    this.cookie = response.headers['set-cookie']?.[0].split(';')[0] ?? this.cookie
    return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() }
  }

  post(path: string, form: Record<string, string>, headers: OutgoingHttpHeaders = {}): Promise<Answer> {
    return this.send(path, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
      body: String(new URLSearchParams(form)),
    })
  }

  /** Sends these bytes, reads nothing, and goes: with a reset or with an orderly close. */
  async leave(bytes: string | Buffer, milliseconds: number, resets: boolean): Promise<void> {
    await this.#takeTurn()
    const socket = connect(this.port, host).on('error', () => {})
    await once(socket, 'connect')
    socket.write(bytes)
    await setTimeout(milliseconds)
    if (resets) socket.resetAndDestroy()
    else socket.destroy()
  }

  disconnect(): void {
    this.#agent.destroy()
  }

  #takeTurn(): Promise<void> {
    this.requests++
    return this.pace()
  }
}

/** Spaces the requests of all clients evenly. Time that was lost is not made up for. */
export function paceOf(perSecond: number): () => Promise<void> {
  let next = 0
  return () => {
    const now = performance.now()
    next = Math.max(now, next + 1000 / perSecond)
    return setTimeout(next - now)
  }
}
