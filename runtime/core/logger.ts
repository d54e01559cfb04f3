import { inspect } from 'node:util'

/** The shape of pino's logger: fields first, then the message. */
export interface Logger {
  info(fields: object, message: string): void
  warn(fields: object, message: string): void
  error(fields: object, message: string): void
}

function writer(level: string, stream: 'stdout' | 'stderr'): Logger['info'] {
  return (fields, msg) => {
    const head = { level, time: new Date(), msg }
    try {
      process[stream].write(`${JSON.stringify({ ...head, ...fields }, describe)}\n`)
    } catch {
      // Fields that hold themselves must not cost the entry, or the process.
      process[stream].write(`${JSON.stringify({ ...head, fields: inspect(fields) })}\n`)
    }
  }
}

function describe(_key: string, value: unknown): unknown {
  if (value instanceof Error)
    return { type: value.name, message: value.message, stack: value.stack, cause: value.cause }
  return typeof value === 'bigint' || typeof value === 'symbol' ? String(value) : value
}

/** One line of JSON for each event, so that no text from a request can forge another. */
export const jsonLogger: Logger = {
  info: /* @__PURE__ */ writer('info', 'stdout'),
  warn: /* @__PURE__ */ writer('warn', 'stderr'),
  error: /* @__PURE__ */ writer('error', 'stderr'),
}

export function withFields(logger: Logger, extra: object): Logger {
  return {
    info: (fields, message) => logger.info({ ...extra, ...fields }, message),
    warn: (fields, message) => logger.warn({ ...extra, ...fields }, message),
    error: (fields, message) => logger.error({ ...extra, ...fields }, message),
  }
}
