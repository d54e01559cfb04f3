import { Application, type ApplicationOptions } from '../core/application.js'
import type { Logger } from '../core/logger.js'
import { type App, definitions } from '../hosts/app.js'
import { MemoryStore } from '../session/memory-store.js'
import type { RouteTable } from '../typed/routes.js'
import { createVisitor, type Visitor } from './visitor.js'

export interface TestOptions extends ApplicationOptions {
  /** Stand-ins, each under the class or the bean id that it replaces. */
  readonly beans?: Iterable<readonly [string | (abstract new (...values: never[]) => unknown), unknown]>
}

export interface TestApp<Routes extends RouteTable<Routes>, Actions> extends Visitor<Routes, Actions> {
  /** Another user of the same application, with a session of their own. */
  visitor(): Visitor<Routes, Actions>
  /** Runs the destroy methods. */
  stop(): Promise<void>
}

// A failure is the test's to look at, in `exception`.
const silence: Logger = { info() {}, warn() {}, error() {} }

/**
 * Starts an application for a test, with its own beans and sessions, and no socket.
 * @example
 * const shop = await testApp(app, { beans: [[Accounts, fakeAccounts]] })
 * const { code, fieldErrors } = await shop.run('/login', { username: 'ann' })
 */
export async function testApp<Routes extends RouteTable<Routes>, Actions>(
  app: App<Routes, Actions>,
  { beans, ...options }: TestOptions = {},
): Promise<TestApp<Routes, Actions>> {
  const definition = definitions.get(app)?.()
  if (!definition) throw new TypeError('testApp needs the `app` of generated/app.ts, built with this copy of Gusset.')
  const application = await new Application(definition, {
    logger: silence,
    ...options,
    isPrivate: true,
    replacements: new Map(beans),
    sessionStore: new MemoryStore(),
  }).start()
  return {
    ...createVisitor<Routes, Actions>(application),
    visitor: () => createVisitor(application),
    async stop() {
      if (!(await application.stop())) throw new Error('A destroy method failed. Pass a logger to testApp to see why.')
    },
  }
}
