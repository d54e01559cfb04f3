import { code } from '../../../../templates/code.js'
import { booleanType } from '../../../classes/types.js'
import { misplacedTag } from '../../../diagnostics/catalogue/views.js'
import type { Branch, Page } from '../../page.js'
import { isBlank } from '../../render/tag-use.js'
import type { TagNode, ViewNode } from '../../tree.js'
import type { Tag, TagUse } from '../tag.js'

/** Whether the last `if` took a branch. Struts keeps this for an `else` that stands apart from its `if`. */
const answer = 'answered '

const isAlternative = (node: ViewNode | undefined): boolean =>
  node?.kind === 'tag' && (node.tag === elseTag || node.tag === elseIfTag)

/** The alternatives that follow with only white space between, which is output whichever of them is taken. */
function takeAlternatives(use: TagUse): { readonly nodes: TagNode[]; readonly gaps: string[] } {
  const nodes = [use.node]
  const gaps: string[] = []
  let taken = 0
  let gap = ''
  for (let distance = 1; nodes.at(-1)?.tag !== elseTag; distance++) {
    const next = use.peek(distance)
    if (next?.kind === 'text' && isBlank(next)) gap += next.text
    else if (next?.kind === 'tag' && isAlternative(next) && (next.tag === elseTag || next.attributes.has('test'))) {
      nodes.push(next)
      gaps.push(gap)
      gap = ''
      taken = distance
    } else break
  }
  use.skip(taken)
  return { nodes, gaps }
}

function hasStrayAlternative(use: TagUse): boolean {
  const find = (node: ViewNode): boolean | undefined => {
    if (node.kind !== 'tag') return undefined
    if (node.tag === ifTag) return false
    return isAlternative(node) ? true : node.children.map(find).find((found) => found !== undefined)
  }
  for (let distance = 1, next = use.peek(1); next; next = use.peek(++distance)) {
    const found = find(next)
    if (found !== undefined) return found
  }
  return false
}

function compileChain(use: TagUse, page: Page, first: readonly Branch[]): void {
  const { nodes, gaps } = takeAlternatives(use)
  const isComplete = nodes.at(-1)?.tag === elseTag
  const answered = !isComplete && hasStrayAlternative(use) ? page.local('answered') : undefined
  const branches = nodes.map(
    (node, index): Branch => ({
      test: node.tag === elseTag ? undefined : () => page.use(node).condition('test'),
      write() {
        page.write(gaps.slice(0, index).join(''))
        page.render(node.children)
        page.write(gaps.slice(index).join(''))
      },
    }),
  )
  const otherwise = (): void => {
    page.write(gaps.join(''))
    if (answered) page.statement(code`${answered} = false`)
  }
  if (!isComplete && (answered || gaps.join(''))) branches.push({ test: undefined, write: otherwise })
  if (answered) page.statement(code`let ${answered} = true`)
  page.choose([...first, ...branches])
  if (answered) page.set(answer, { code: answered, type: booleanType }, 'file')
}

function compileStray(use: TagUse, page: Page): void {
  const answered = page.scope.variables.get(answer)
  if (answered) compileChain(use, page, [{ test: () => answered.code, write: () => {} }])
  else page.build.report(misplacedTag(use.position, use.node.name, 'after an if'))
}

export const ifTag: Tag = {
  attributes: ['test'],
  required: ['test'],
  compile: (use, page) => compileChain(use, page, []),
}
export const elseIfTag: Tag = { attributes: ['test'], required: ['test'], compile: compileStray }
export const elseTag: Tag = { attributes: [], compile: compileStray }
