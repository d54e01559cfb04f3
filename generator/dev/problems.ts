import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { formatDiagnostics, harmless } from '../diagnostics/print.js'
import { nearRoutes } from '../explain/near-routes.js'
import { reasonOf } from '../link/failure.js'
import { problemPage } from './pages/problem.js'
import { isNavigation, sendPage } from './reload.js'
import type { DevSession } from './session.js'

/** Something that went wrong, ready to be shown. */
export interface Problem {
  readonly title: string
  readonly diagnostics: readonly Diagnostic[]
  /** A stack trace, or what a process printed. */
  readonly output?: string
  readonly nearUrls?: readonly string[]
}

/** What the application says of a request that it could not answer. */
interface Failure {
  readonly name: string
  readonly message: string
  readonly stack: string
  readonly isRefusal: boolean
}

export function obstacleProblem(session: DevSession): Problem {
  const { obstacle = { title: 'The application is not running', output: '' } } = session
  if ('diagnostics' in obstacle) return { title: 'The build failed', diagnostics: obstacle.diagnostics }
  const message = /^\w*Error\b.*/m.exec(obstacle.output)?.[0] ?? obstacle.title
  return { title: obstacle.title, ...located(session, 'exception', message, obstacle.output) }
}

/** Also tells the terminal. There is no problem to show if the application means this answer, or has a page for it. */
export function failureProblem(
  session: DevSession,
  { url = '/', method }: IncomingMessage,
  status: number,
  failure: Failure,
): Problem | undefined {
  const { build, terminal, files } = session
  const { name, message, stack, isRefusal } = failure
  if (!isRefusal) {
    const problem = { title: `${name}: ${message}`, ...located(session, name, message, stack) }
    terminal.diagnostics(problem.diagnostics, files)
    return problem
  }
  const diagnostics = session.diagnostics.filter((diagnostic) => reasonOf(diagnostic) === message).slice(0, 1)
  terminal.diagnostics(diagnostics, files)
  if (diagnostics.length > 0) return { title: 'This request met a mistake that the build reported', diagnostics }
  if (status >= 500 && message) return { title: message, diagnostics }
  if (status !== 404 || message || !build || name !== 'HttpError') return undefined

  const path = url.split('?')[0] ?? ''
  const nearUrls = nearRoutes(build, path)
  if (path !== '/favicon.ico')
    terminal.print(harmless(`404 ${method} ${path}${nearUrls.length > 0 ? `. Near it: ${nearUrls.join(', ')}` : ''}`))
  const hasOwnPage = build.config.web.errorPages.some((page) => page.status === 404)
  return hasOwnPage ? undefined : { title: `Nothing is mapped at ${path}`, diagnostics, nearUrls }
}

function located({ stacks }: DevSession, name: string, message: string, stack: string): Omit<Problem, 'title'> {
  const position = stacks?.culprit(stack)
  const diagnostic = position && {
    ...position,
    name,
    severity: 'error' as const,
    message,
    fix: 'Correct it and save: the page reloads by itself.',
  }
  return { diagnostics: diagnostic ? [diagnostic] : [], output: stacks?.rewrite(stack) ?? stack }
}

export function sendProblem(
  session: DevSession,
  request: IncomingMessage,
  response: ServerResponse,
  status: number,
  problem: Problem,
): void {
  const { files, version } = session
  if (isNavigation(request)) {
    sendPage(response, status, problemPage(problem, files), version)
    return
  }
  const parts = [
    problem.title,
    formatDiagnostics(problem.diagnostics, { files, colour: false }),
    problem.output,
    problem.nearUrls?.join('\n'),
  ]
  const headers = { 'content-type': 'text/plain;charset=UTF-8', 'x-content-type-options': 'nosniff' }
  response.writeHead(status, headers).end(`${parts.filter(Boolean).join('\n\n')}\n`)
}
