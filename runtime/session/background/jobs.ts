import type { Application } from '../../core/application.js'
import type { Context } from '../../core/context.js'
import type { Pending } from '../../core/pending.js'
import { BadRequestError } from '../../http/errors.js'
import type { Job } from './job.js'

/** For each action that may run, this many that have ended can wait to be collected. */
const endedPerRunning = 10

/** The background actions of one application in this process. */
class Jobs {
  readonly #known = new Map<string, Job>()
  readonly #running = new Set<Promise<unknown>>()
  /** Oldest first, each with the timer that forgets it. */
  readonly #ended = new Map<string, NodeJS.Timeout>()

  constructor(application: Application) {
    application.onStop(async () => {
      while (this.#running.size > 0) await Promise.allSettled(this.#running)
      for (const id of this.#ended.keys()) this.forget(id)
    })
  }

  find(id: string): Job | undefined {
    return this.#known.get(id)
  }

  forget(id: string): void {
    clearTimeout(this.#ended.get(id))
    this.#ended.delete(id)
    this.#known.delete(id)
  }

  /** Resolves once the job has started, with its end; with none if another request has started the same action. */
  async start(
    job: Job,
    work: (context: Context) => Pending<string>,
    limit: number,
  ): Promise<{ readonly ended: Promise<void> } | undefined> {
    if (this.#running.size >= limit) {
      throw new BadRequestError(503, `${limit} actions are running already (gusset.limits.backgroundActions).`)
    }
    const claiming = job.publish()
    const ended = claiming
      .then(
        (isClaimed) => (isClaimed ? this.#run(job, work, limit) : undefined),
        () => {},
      )
      .finally(() => this.#running.delete(ended))
    this.#running.add(ended)
    // Holds back the request's other clean-ups, so that the action still has its uploads.
    job.context.exchange.defer(() => ended)
    return (await claiming) ? { ended } : undefined
  }

  async #run(job: Job, work: (context: Context) => Pending<string>, limit: number): Promise<void> {
    this.#known.set(job.id, job)
    await job.run(work)
    if (!this.#known.has(job.id)) return
    const life = Math.min(job.context.session.settings.timeout, 3_600_000)
    this.#ended.set(job.id, setTimeout(() => this.forget(job.id), life).unref())
    const [oldest] = this.#ended.keys()
    if (oldest !== undefined && this.#ended.size > limit * endedPerRunning) this.forget(oldest)
  }
}

const jobsByApplication = /* @__PURE__ */ new WeakMap<Application, Jobs>()

export function jobsOf(application: Application): Jobs {
  const jobs = jobsByApplication.get(application) ?? new Jobs(application)
  jobsByApplication.set(application, jobs)
  return jobs
}
