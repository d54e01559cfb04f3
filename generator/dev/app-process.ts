import { type ChildProcess, fork } from 'node:child_process'
import { createInterface } from 'node:readline'

const stopTime = 3000

/** One run of the application, in a process of its own so that its modules and their state go with it. */
export class AppProcess {
  /** Known once it has started. */
  port = 0
  /** Resolves with the end of what it printed as errors. */
  readonly exited: Promise<string>
  readonly #child: ChildProcess

  constructor(file: string, cwd: string, print: (line: string) => void) {
    const child = fork(file, { cwd, execArgv: [], silent: true })
    this.#child = child
    let errors = ''
    if (child.stdout) createInterface(child.stdout).on('line', print)
    if (child.stderr) {
      createInterface(child.stderr).on('line', (line) => {
        errors = `${errors}${line}\n`.slice(-8000)
        print(line)
      })
    }
    this.exited = new Promise((settle) => child.on('close', () => settle(errors)).on('error', () => {}))
  }

  /** Has it load the application, and gives whether it could. */
  async load(): Promise<boolean> {
    return (await this.#ask('load')) !== undefined
  }

  /** Whether it started. `sessions` is what the run before it gave when it stopped. */
  async start(sessions: unknown): Promise<boolean> {
    this.port = Number((await this.#ask(sessions ?? [])) ?? 0)
    return this.port > 0
  }

  /** Gives its sessions, unless it has died or hangs. */
  async stop(): Promise<unknown> {
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), this.port ? stopTime : 0)
    const sessions = this.port ? await this.#ask('stop') : undefined
    await this.exited
    clearTimeout(timer)
    return sessions
  }

  #ask(message: unknown): Promise<unknown> {
    if (this.#child.connected) this.#child.send(message as object)
    return this.#reply()
  }

  #reply(): Promise<unknown> {
    return Promise.race([
      new Promise((settle) => this.#child.once('message', settle)),
      this.exited.then(() => undefined),
    ])
  }
}
