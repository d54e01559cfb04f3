import { openSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { ActionInvocation, Interceptor } from 'gusset'

const isLeaking = process.env.LEAK === 'true'
const kept: object[] = []

/** With `--leak`, proves that the soak can fail: keeps one small object for each request, and now and then a file. */
export class Leak implements Interceptor {
  intercept(invocation: ActionInvocation): Promise<string> {
    if (isLeaking && kept.push({ time: Date.now() }) % 1000 === 0) openSync(join(tmpdir(), `${kept.length}.tmp`), 'w')
    return invocation.invoke()
  }
}
