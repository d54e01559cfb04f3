import type { Context } from '../core/context.js'
import type { Pending } from '../core/pending.js'
import { type Mapping, plainMapping } from './table.js'

export type Page = (context: Context) => Pending<void>

interface Resources {
  /** Views that may be requested directly, and folders that have a welcome file. */
  readonly pages?: ReadonlyMap<string, Page>
  /** From path to content type. Only these are ever opened, so no request can name another file. */
  readonly files?: ReadonlyMap<string, string>
  readonly serveFile?: (context: Context, name: string, contentType: string) => Promise<string>
}

export function resourceTable({ pages, files, serveFile }: Resources): (path: string) => Mapping | undefined {
  return (path) => {
    const page = pages?.get(path)
    if (page) return plainMapping('page', path, (context) => page(context)?.then(() => 'none') ?? 'none')
    const type = files?.get(path)
    return type && serveFile ? plainMapping('file', path, (context) => serveFile(context, path, type)) : undefined
  }
}
