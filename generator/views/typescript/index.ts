import { awaitedIf, code, list } from '../../../templates/code.js'
import type { ExportFacts, Signature, TypeFact } from '../../classes/facts.js'
import { nonNullable } from '../../classes/types.js'
import { invalidViewModule, viewTypeMismatch } from '../../diagnostics/catalogue/forms.js'
import type { Build } from '../../link/build.js'
import { refusal } from '../../link/failure.js'
import type { Page } from '../page.js'
import type { FrontEnd } from '../tree.js'
import { acceptsContext, typeInWords } from './describe.js'
import { checkLinks, noteHelpers } from './helper-uses.js'

/** A `.view.ts` module: its default export is called with the action and the context. */
export const typescriptViews: FrontEnd = {
  extensions: ['.view.ts'],
  readsSourceRoots: true,
  read(path, file) {
    const position = { file, line: 1, column: 1 }
    const tag = { attributes: [], compile: (_use: unknown, page: Page) => callView(page, path, file) }
    return {
      path,
      nodes: [{ kind: 'tag', tag, name: path, attributes: new Map(), children: [], position }],
      faults: [],
    }
  },
}

function callView(page: Page, path: string, file: string): void {
  const { build } = page
  const { action } = page.scope
  const view = build.classes.exportsOf(file).get('default')
  const problem = problemWith(view)
  if (!action && (problem || view?.signature?.parameters.length)) {
    // Either no result names the module, which may then be a layout, or a page without an action includes it.
    page.statement(refusal(500, `${path} can only be rendered for an action.`))
    return
  }
  if (problem || !view?.signature) {
    page.fail(invalidViewModule(view?.position ?? { file, line: 1, column: 1 }, path, problem ?? ''))
    return
  }

  const { parameters, returns, isAsync } = view.signature
  const [wanted] = parameters
  if (
    action &&
    wanted &&
    wanted.type.kind !== 'unknown' &&
    !build.classes.isAssignable(action.type, nonNullable(wanted.type))
  ) {
    const detail = misfit(build, action.type, wanted.type)
    page.fail(viewTypeMismatch(wanted.position, path, typeInWords(action.type), typeInWords(wanted.type), detail))
    return
  }
  noteHelpers(build)
  checkLinks(page, file)
  const values = [action?.code, code`context`].slice(0, parameters.length)
  page.print(
    page.hold('content', { code: awaitedIf(isAsync, code`${view.reference}(${list(values)})`), type: returns }),
  )
}

function problemWith(view: ExportFacts | undefined): string | undefined {
  if (!view) return 'it has no default export'
  return view.signature ? problemWithSignature(view.signature) : 'its default export is not a function'
}

function problemWithSignature({ parameters: [, context, third], returns }: Signature): string | undefined {
  if (context && !acceptsContext(context.type)) return 'its second parameter is not the ActionContext'
  if (third && !third.optional) return 'it takes more than the action and the context'
  if (returns.kind === 'markup' || returns.kind === 'unknown') return undefined
  return `it returns ${typeInWords(returns)} and not an html template`
}

/** The first property that keeps the action from fitting. */
function misfit({ classes }: Build, action: TypeFact, wanted: TypeFact): string {
  if (action.kind !== 'object' || wanted.kind !== 'object') return ''
  for (const { name, type, optional } of wanted.shape.properties.values()) {
    const own = action.shape.properties.get(name)
    if (!own && !optional) return `, and has no "${name}"`
    if (own && !classes.isAssignable(own.type, type)) return `, and its "${name}" is ${typeInWords(own.type)}`
  }
  return ''
}
