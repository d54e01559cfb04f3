import { setTimeout as sleep } from 'node:timers/promises'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Context } from '../core/context.js'
import type { Pending } from '../core/pending.js'
import { isStream } from '../http/response.js'
import { isSameToken, spendToken, submittedToken, type Token } from './tokens.js'

/** The latest submission of a form, as its session holds it. With neither of the last two, it cannot be replayed. */
interface Submission {
  readonly token: string
  /** While it is running: the time at which a repeat stops waiting for it. */
  readonly until?: number
  readonly answer?: Answer
}

interface Answer {
  readonly resultCode: string
  readonly status: number
  readonly headers: string[]
  /** Deflated, since a remote store sends the whole session with each request. */
  readonly body: Buffer
}

const patience = 120_000

const keyOf = ({ name }: Token): string => `struts.tokenSession.${name}`

/**
 * Runs the rest of the chain for the first request with a token. A repeat waits for that one and gets its response.
 * Gives the result code, or none if the token is invalid.
 */
export async function submitOnce<Action>(
  context: Context,
  action: Action,
  rest: (context: Context, action: Action) => Pending<string>,
): Promise<string | undefined> {
  const token = submittedToken(context)
  if (!token) return undefined
  const key = keyOf(token)
  const running: Submission = { token: token.value, until: Date.now() + patience }
  if (!(await spendToken(context, [key, running]))) return replay(context, token)
  let answer: Answer | undefined
  try {
    const resultCode = await rest(context, action)
    answer = answerOf(context, resultCode)
    return resultCode
  } finally {
    // Gone if the action has ended the session, which this must not start again.
    if (context.session.has(key)) context.session.set(key, { token: token.value, answer } satisfies Submission)
  }
}

function answerOf({ response, session }: Context, resultCode: string): Answer | undefined {
  const { body = '', headers, statusCode } = response
  const { maxSize, cookieName } = session.settings
  if (isStream(body) || body.length > maxSize) return undefined
  const deflated = deflateRawSync(body, { level: 1 })
  if (deflated.length > maxSize / 8) return undefined
  // Knowing an old id and a token must not be enough to learn a regenerated id.
  const isSessionCookie = (at: number): boolean =>
    headers[at] === 'set-cookie' && headers[at + 1]?.startsWith(`${cookieName}=`) === true
  const kept = headers.filter((_, index) => !isSessionCookie(index - (index % 2)))
  return { resultCode, status: statusCode, headers: kept, body: deflated }
}

async function replay(context: Context, token: Token): Promise<string | undefined> {
  const answer = await awaitAnswer(context, token)
  if (!answer) return undefined
  const { response } = context
  response.statusCode = answer.status
  // All of them, since the page may hold the nonce of the first response's security policy.
  response.headers = [...answer.headers]
  response.send(inflateRawSync(answer.body))
  context.resultCode = answer.resultCode
  return context.endResult()
}

async function awaitAnswer({ session }: Context, token: Token): Promise<Answer | undefined> {
  for (let pause = 10; ; pause = Math.min(pause * 2, 250)) {
    const submission = (await session.reload(keyOf(token))) as Submission | undefined
    if (!submission || !isSameToken(submission.token, token)) return undefined
    if ((submission.until ?? 0) < Date.now()) return submission.answer
    await sleep(pause)
  }
}
