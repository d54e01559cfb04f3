import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { inspect } from 'node:util'
import { Application, type ApplicationDefinition } from '../core/application.js'
import type { Logger } from '../core/logger.js'
import { requestFailed } from '../core/tracing.js'
import { answerRequest } from '../hosts/node.js'
import { HttpError } from '../http/errors.js'
import type { ActionResponse } from '../http/response.js'
import { MemoryStore, type SessionDump } from '../session/memory-store.js'

/** For the application's own code, which is bundled apart from the generated code and may import `generated/app.ts`. */
export let devDefinition: ApplicationDefinition | undefined

/**
 * The application under `gusset dev`, in a process of its own. It is told to start, with the sessions of the process
 * before it, and answers with its port; told to stop, it answers with its sessions.
 */
export async function runDevWorker(definition: ApplicationDefinition): Promise<void> {
  devDefinition = definition
  const nextMessage = async (): Promise<unknown> => (await once(process, 'message'))[0]
  const sessionStore = new MemoryStore()
  process.send?.('loaded')
  sessionStore.restore((await nextMessage()) as SessionDump)

  requestFailed.subscribe((message) => describeFailure(message as { error: unknown; response: ActionResponse }))
  const options = {
    logger: definition.logger ?? plainLogger,
    ...(process.env.GUSSET_SESSION_URL ? {} : { sessionStore }),
  }
  const application = await new Application(definition, options).start()
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) =>
    answerRequest(application, request, response),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  process.send?.((server.address() as AddressInfo).port)

  await nextMessage()
  await new Promise((sent) => process.send?.(sessionStore.dump(), undefined, undefined, sent))
  await application.stop()
  process.exit()
}

/** The development server takes this header off, and shows what it says. */
function describeFailure({ error, response }: { error: unknown; response: ActionResponse }): void {
  const isRefusal = error instanceof HttpError
  const {
    name,
    message,
    stack = '',
  } = error instanceof Error ? error : { name: 'Thrown value', message: inspect(error), stack: '' }
  const failure = { name, message: message.slice(0, 2000), stack: isRefusal ? '' : stack.slice(-8000), isRefusal }
  response.setHeader('x-gusset-failure', Buffer.from(JSON.stringify(failure)).toString('base64'))
}

function writer(level: string): Logger['info'] {
  return (fields, message) => {
    const { requestId: _, err, ...rest } = fields as Record<string, unknown>
    const details = Object.keys(rest).length > 0 ? ` ${inspect(rest, { breakLength: Infinity })}` : ''
    console.log(
      `${level}: ${JSON.stringify(message).slice(1, -1).replaceAll('\\"', '"')}${details}${err === undefined ? '' : `\n${inspect(err)}`}`,
    )
  }
}

const plainLogger: Logger = {
  info: /* @__PURE__ */ writer('info'),
  warn: /* @__PURE__ */ writer('warning'),
  error: /* @__PURE__ */ writer('error'),
}
