import type { Result } from '../../actions/result.js'
import type { Context } from '../../core/context.js'
import type { Pending } from '../../core/pending.js'
import type { Response } from '../../http/response.js'
import { renewToken } from '../tokens.js'
import { moveAction } from './context.js'
import { Job, type Outcome, type Progress, type ResponseHead, within } from './job.js'
import { jobsOf } from './jobs.js'
import type { BackgroundOptions } from './options.js'
import { applySnapshot, reviveError } from './snapshot.js'

/** The result to run, and the action that it shows: the one that the first request made. */
export interface BackgroundState<Action> {
  readonly action: Action
  /** None if the response is the built-in wait page. */
  readonly outcome: string | Result | undefined
}

const keyOf = ({ namespace, actionName, method }: Context): string => `__execWait${namespace}/${actionName}!${method}`

export function hasBackgroundAction(context: Context): boolean {
  return context.session.has(keyOf(context))
}

/** Starts the rest of the chain in the background, unless the session has done so, and tells how it stands. */
export async function execAndWait<Action extends object>(
  context: Context,
  action: Action,
  rest: (context: Context, action: Action) => Pending<string>,
  options: BackgroundOptions,
): Promise<BackgroundState<Action>> {
  if (!hasBackgroundAction(context)) await start(context, (background) => rest(background, action), options)
  const outcome = (await collect(context, options)) ?? wait(context, options)
  return { action: context.action as Action, outcome }
}

async function start(
  context: Context,
  work: (context: Context) => Pending<string>,
  options: BackgroundOptions,
): Promise<void> {
  const job = new Job(context, keyOf(context), options)
  const started = await jobsOf(context.exchange.application).start(job, work, options.limit)
  if (started && options.delay > 0) await within(options.delay, started.ended)
}

/** The outcome, if the job has ended. It goes by the session, which then also holds what the job wrote. */
async function collect(context: Context, options: BackgroundOptions): Promise<string | Result | undefined> {
  const key = keyOf(context)
  const progress = context.session.get(key) as Progress | undefined
  if (!progress) return undefined
  const jobs = jobsOf(context.exchange.application)
  const job = jobs.find(progress.id)
  if (job) {
    context.action = job.context.action
    context.model = job.context.model
  } else if (progress.snapshot) applySnapshot(context, progress.snapshot)

  const isRunning = progress.until !== undefined && (job ? !job.isUnreported : progress.until > Date.now())
  if (isRunning || !(await context.session.swap(key, [[key, undefined]]))) return undefined
  jobs.forget(progress.id)
  return job?.outcome ? finishHere(context, job.context, job.outcome) : finishFromReport(context, progress, options)
}

function finishHere(context: Context, background: Context, outcome: Outcome): string | Result {
  moveAction(background, context)
  if ('error' in outcome) throw outcome.error
  context.exception = background.exception
  const { body } = background.response
  copyHead(background.response, context.response)
  if (body !== undefined) context.response.send(body)
  return background.returnedResult ?? outcome.resultCode
}

function finishFromReport(context: Context, progress: Progress, options: BackgroundOptions): string {
  const { error, caught, resultCode, response, snapshot, needsProcess } = progress
  if (error) throw reviveError(error, options)
  // To run it again, as Struts does, would repeat its effects with the parameters of a mere reload.
  if (resultCode === undefined) throw new Error('The background action was lost with its process.')
  if (!snapshot) throw new Error('The background action has ended, but its outcome is no longer held.')
  if (needsProcess) throw new Error('A background action that ran in another process has to end in a result code.')
  if (snapshot.leftBehind.length > 0) {
    const fields = { action: context.actionName, fields: snapshot.leftBehind }
    context.log.warn(fields, 'A background action ran in another process, and some fields could not follow')
  }
  if (caught) context.exception = reviveError(caught, options)
  if (response) copyHead(response, context.response)
  return resultCode
}

function copyHead({ statusCode, headers }: ResponseHead, response: Response): void {
  const pairs = headers.flatMap((name, index) => (index % 2 === 0 ? [[name, headers[index + 1] ?? ''] as const] : []))
  for (const [name] of pairs) if (name !== 'set-cookie') response.removeHeader(name)
  for (const [name, value] of pairs) response.appendHeader(name, value)
  if (statusCode !== 200) response.statusCode = statusCode
}

function wait(context: Context, { hasWaitResult }: BackgroundOptions): string | undefined {
  const query = renewToken(context)
  if (hasWaitResult) return 'wait'
  context.response.setHeader('cache-control', 'no-store')
  context.response.send(waitPage(query), 'text/html;charset=UTF-8')
  return undefined
}

/** `query` is URL-encoded, which leaves only its ampersands to escape. */
const waitPage = (query: string): string => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<meta http-equiv="refresh" content="5;url=?${query.replaceAll('&', '&amp;')}">
<title>Please wait</title>
<h1>Please wait</h1>
<p role="status">Your request is being processed. This page reloads by itself until it is done.</p>
</html>
`
