import { misplacedTag } from '../../../diagnostics/catalogue/views.js'
import { asMarkup } from '../../../expressions/markup.js'
import type { Value } from '../../../expressions/scope.js'
import type { Channel, Page } from '../../page.js'
import type { ViewNode } from '../../tree.js'
import { printOrKeep } from '../scopes.js'
import type { Tag, TagUse } from '../tag.js'

/** The fragment that is a tag's body. No attribute can have this name. */
export const bodyName = 'body '

/** The use of a tag file that is being compiled in place. */
export interface Caller {
  readonly path: string
  readonly outer: Caller | undefined
  readonly fragments: ReadonlyMap<string, readonly ViewNode[]>
  /** The caller's variables that the tag's attributes hide. */
  readonly variables: Readonly<Record<string, Value>>
}

export const tagFileCaller: Channel<Caller | undefined> = { name: 'tag file' }

function invoke(name: string, use: TagUse, page: Page): void {
  const caller = page.enclosing(tagFileCaller)
  const rendered = caller ? undefined : page.scope.variables.get(name)
  if (rendered) printOrKeep(use, page, rendered)
  else if (caller) {
    const nesting = { variables: caller.variables, provide: [[tagFileCaller, caller.outer] as const] }
    const write = (): void => page.nest(nesting, () => page.render(caller.fragments.get(name) ?? []))
    if (use.has('var')) printOrKeep(use, page, asMarkup(page.capture(write).code))
    else write()
  } else page.fail(misplacedTag(use.position, use.node.name, 'in a tag file that declares what it invokes'))
}

export const fragmentTags: Readonly<Record<'doBody' | 'invoke', Tag>> = {
  doBody: { attributes: ['var', 'scope'], ignoresOgnl: true, compile: (use, page) => invoke(bodyName, use, page) },
  invoke: {
    attributes: ['fragment', 'var', 'scope'],
    required: ['fragment'],
    ignoresOgnl: true,
    compile: (use, page) => invoke(use.literal('fragment') ?? '', use, page),
  },
}
