import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import {
  Application,
  type ApplicationDefinition,
  numberFromEnvironment,
  type StartOptions,
} from '../core/application.js'
import { answerRequest } from './node.js'

/** The program that `gusset build` makes: serves on `PORT` and `HOST` until it is told to stop. */
export async function serve(definition: ApplicationDefinition, options?: StartOptions): Promise<void> {
  // A log on a full disk, or one whose reader has gone, must not end the process.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  let application: Application | undefined
  try {
    const port = numberFromEnvironment('PORT', 3000)
    const deadline = numberFromEnvironment('GUSSET_SHUTDOWN_TIMEOUT', 20)
    application = await new Application(definition, options).start()
    const drain = await listen(application, port, process.env.HOST || undefined)
    stopOnSignal(application, drain, deadline)
  } catch (error) {
    console.error(isPortTaken(error) ? `Port ${error.port} is in use. Set PORT to another.` : error)
    await application?.stop()
    process.exit(1)
  }
}

function isPortTaken(error: unknown): error is { port: number } {
  return (error as { code?: string } | undefined)?.code === 'EADDRINUSE'
}

/** Gives a function that stops listening and waits for the requests under way, even those whose client has gone. */
async function listen(application: Application, port: number, host: string | undefined): Promise<() => Promise<void>> {
  const { header, request } = application.definition.timeLimits ?? { header: 30, request: 300 }
  const timeouts = {
    headersTimeout: Math.min(header, request) * 1000,
    requestTimeout: request * 1000,
    connectionsCheckingInterval: Math.min(header * 250, request * 250, 5000),
    // Longer than the idle time of common load balancers, which would otherwise reuse a closing connection.
    keepAliveTimeout: 72_000,
  }
  let unfinished = 0
  const finished = (): void => void unfinished--
  const server: Server = createServer(timeouts, (incoming, outgoing) => {
    if (!server.listening) outgoing.shouldKeepAlive = false
    const answering = answerRequest(application, incoming, outgoing)
    if (!answering) return
    unfinished++
    answering.then(finished)
  })
  await once(server.listen(port, host), 'listening')
  const shownHost = host?.includes(':') ? `[${host}]` : (host ?? 'localhost')
  const url = `http://${shownHost}:${(server.address() as AddressInfo).port}${application.definition.contextPath ?? ''}`
  application.log.info({ url }, `Listening on ${url}`)

  return async () => {
    let isClosed = false
    server.close(() => (isClosed = true))
    while (!isClosed || unfinished > 0) {
      server.closeIdleConnections()
      await new Promise((resume) => setTimeout(resume, 10))
    }
  }
}

function stopOnSignal(application: Application, drain: () => Promise<void>, seconds: number): void {
  const within = (work: Promise<boolean>, time: number): Promise<boolean> =>
    Promise.race([work, new Promise<boolean>((settle) => setTimeout(settle, time * 1000, false))])

  const stop = async (signal: string): Promise<void> => {
    // A second signal ends the process at once.
    process.off('SIGTERM', stop).off('SIGINT', stop)
    application.log.info({ signal }, 'Shutting down')
    const deadline = performance.now() / 1000 + seconds
    const isDrained = await within(
      drain().then(() => true),
      seconds,
    )
    if (!isDrained) application.log.warn({ seconds }, 'Requests were still running at the deadline')
    const isStopped = await within(application.stop(), Math.max(deadline - performance.now() / 1000, 5))
    process.exit(isDrained && isStopped ? 0 : 1)
  }
  process.on('SIGTERM', stop).on('SIGINT', stop)
}
