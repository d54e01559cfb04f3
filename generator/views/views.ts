import type { Code } from '../../templates/code.js'
import type { Position } from '../diagnostics/diagnostic.js'
import type { Scope } from '../expressions/scope.js'
import type { Destination } from '../link/routes.js'

/** The application's views. A path is a web path such as `/WEB-INF/home.jsp`. */
export interface Views {
  /** Every view that a result can name, sorted. */
  paths(): readonly string[]
  has(path: string): boolean
  /** Whether a web file is a view or a part of one, and so must never be served as it is. */
  isSource(path: string): boolean
  /** Whether a browser may ask for it by its path, were it outside WEB-INF. */
  isPage(path: string): boolean
  /** Statements that render the view into `context.response`, or throw if it did not compile. */
  respond(path: string, scope: Scope, use: ViewUse): Code
  /** The actions that views run or forward to, above their own value stack. */
  embeddedActions(): readonly Partial<Destination>[]
  /** Compiles the views that nothing has rendered, to report on them too, and counts all. */
  survey(): { readonly total: number; readonly compiled: number }
}

export interface ViewUse {
  /** The result that names the view. */
  readonly position: Position
  /** Of the route, for links that name none. Unknown for a page requested directly. */
  readonly namespace: string | undefined
  readonly contentType?: string | undefined
}
