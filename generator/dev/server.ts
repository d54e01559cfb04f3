import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Terminal } from '../cli/terminal.js'
import { type Options, UsageError } from '../project/options.js'
import { routeBrowser } from './pages/route-browser.js'
import { obstacleProblem, sendProblem } from './problems.js'
import { proxy } from './proxy.js'
import { devPrefix, reloadScript, sendPage } from './reload.js'
import { DevSession } from './session.js'

export interface DevServer {
  readonly url: string
  close(): Promise<void>
}

/** Holds the port for as long as `gusset dev` runs, while the application behind it comes and goes. */
export async function startDevServer(options: Options, port: number, terminal: Terminal): Promise<DevServer> {
  const server = createServer({ requestTimeout: 0 })
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    throw error.code === 'EADDRINUSE'
      ? new UsageError(`Port ${port} is in use. Stop what is using it, or pass --port.`)
      : error
  })

  const browsers = new Set<ServerResponse>()
  const announce = (browser: ServerResponse): boolean => browser.write(`data: ${session.version}\n\n`)
  let session: DevSession
  try {
    session = new DevSession(options, terminal, () => browsers.forEach(announce))
  } catch (error) {
    server.close()
    throw error
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    // A page of another site could otherwise point its own name at this machine, and read the sources in error pages.
    if (!/^((.+\.)?localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(request.headers.host ?? '')) {
      return response.writeHead(403).end('gusset dev answers only to localhost.\n')
    }
    const [path, query] = (request.url ?? '/').split(/\?(.*)/s)
    if (path === `${devPrefix}/reload.js`)
      return response.writeHead(200, { 'content-type': 'text/javascript' }).end(reloadScript)
    await session.idle()
    if (path === `${devPrefix}/events`) {
      browsers.add(response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }))
      return announce(response.on('close', () => browsers.delete(response)))
    }
    const { obstacle, app, build } = session
    if (obstacle || !app || !build) return sendProblem(session, request, response, 500, obstacleProblem(session))
    if (path === devPrefix || path === `${devPrefix}/`) {
      const page = routeBrowser((await session.exactBuild()) ?? build, new URLSearchParams(query).get('route'))
      return sendPage(response, 200, page, session.version)
    }
    const answering = proxy(session, app.port, request, response)
    session.requests.add(answering)
    return answering.finally(() => session.requests.delete(answering))
  }

  server.on('request', (request, response) => {
    answer(request, response).catch((error) => {
      terminal.warn(String(error?.stack ?? error))
      response.destroy()
    })
  })
  await session.idle()
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections()
      await session.close()
    },
  }
}
