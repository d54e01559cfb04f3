import { once } from 'node:events'
import { Agent, request as httpRequest, type IncomingMessage, type ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'
import { failureProblem, sendProblem } from './problems.js'
import { isNavigation, reloadTag } from './reload.js'
import type { DevSession } from './session.js'

const agent = new Agent({ keepAlive: true })

/** Passes a request to the application, and its answer back: with the reload script, or as a page about its failure. */
export async function proxy(
  session: DevSession,
  port: number,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { method, url: path } = request
  const isPage = isNavigation(request)
  // A cached page would hold the reload script of an older build, and reload without end.
  const { 'if-none-match': _tag, 'if-modified-since': _date, ...unconditional } = request.headers
  const headers = isPage ? unconditional : request.headers
  const outgoing = httpRequest({ host: '127.0.0.1', port, method, path, headers, agent, maxHeaderSize: 2 ** 17 })
  request.pipe(outgoing.on('error', () => {}))
  response.on('close', () => response.writableFinished || outgoing.destroy())

  try {
    const [answer] = (await once(outgoing, 'response')) as [IncomingMessage]
    const { 'x-gusset-failure': failure, ...passed } = answer.headers
    const status = answer.statusCode ?? 500
    const problem =
      failure && failureProblem(session, request, status, JSON.parse(Buffer.from(String(failure), 'base64').toString()))
    if (problem) {
      answer.resume()
      if (passed['set-cookie']) response.setHeader('set-cookie', passed['set-cookie'])
      return sendProblem(session, request, response, status, problem)
    }
    const isHtml =
      passed['content-type']?.startsWith('text/html') && !passed['content-encoding'] && !passed['content-range']
    if (!isPage || !isHtml || /^attachment/.test(passed['content-disposition'] ?? '')) {
      return await pipeline(answer, response.writeHead(status, passed))
    }
    const policy = passed['content-security-policy'] ?? passed['content-security-policy-report-only']
    const tag = reloadTag(session.version, /'nonce-([\w+/=-]+)'/.exec(String(policy))?.[1])
    const { 'content-length': _length, ...unmeasured } = passed
    await pipeline(answer, response.writeHead(status, unmeasured), { end: false })
    response.end(tag)
  } catch {
    // The client has left, or the application has: either way the terminal says so if it matters.
    if (response.headersSent) response.destroy()
    else response.writeHead(502).end('The application did not answer.\n')
  }
}
