import { SourceMap } from 'node:module'
import { dirname, resolve } from 'node:path'
import { lazy } from '../classes/lazy.js'

/** A line and a column, from 1. */
export interface Place {
  /** Absolute. */
  readonly path: string
  readonly line: number
  readonly column: number
}

/** A file that the application's process runs. */
export interface Script {
  readonly path: string
  /** Where a place in it came from. */
  original(line: number, column: number): Place | undefined
}

export interface Output extends Script {
  readonly text: string
}

/** The map is read only when there is a stack trace to map. */
export function mappedScript(path: string, sourceMap: () => string): Script {
  const map = lazy(() => new SourceMap(JSON.parse(sourceMap())))
  return {
    path,
    original(line, column) {
      const entry = map().findEntry(line - 1, column - 1)
      if (!('originalSource' in entry)) return undefined
      const source = resolve(dirname(path), decodeSource(entry.originalSource))
      return { path: source, line: entry.originalLine + 1, column: entry.originalColumn + 1 }
    },
  }
}

/** A source map's sources are URLs, though not every tool encodes them. */
function decodeSource(source: string): string {
  try {
    return decodeURIComponent(source)
  } catch {
    return source
  }
}
