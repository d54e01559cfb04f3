import { code } from '../../../../templates/code.js'
import { booleanType, unknownType } from '../../../classes/types.js'
import { misplacedTag } from '../../../diagnostics/catalogue/views.js'
import { absent } from '../../../expressions/values.js'
import type { Branch } from '../../page.js'
import { isBlank } from '../../render/tag-use.js'
import { assign, scopeOf } from '../scopes.js'
import type { Tag } from '../tag.js'

export const ifTag: Tag = {
  attributes: ['test', 'var', 'scope'],
  required: ['test'],
  ignoresOgnl: true,
  compile(use, page) {
    const name = use.literal('var')
    const test = { code: use.condition('test') ?? code`false`, type: booleanType }
    const answer = name ? page.hold('test', test) : test
    if (name) assign(page, scopeOf(use, page, 'page'), name, answer)
    page.choose([{ test: () => answer.code, write: () => page.render(use.node.children) }])
  },
}

const outsideChoose: Tag['compile'] = (use, page) =>
  page.fail(misplacedTag(use.position, use.node.name, 'directly inside a choose'))

export const whenTag: Tag = { attributes: ['test'], ignoresOgnl: true, compile: outsideChoose }
export const otherwiseTag: Tag = { attributes: [], ignoresOgnl: true, compile: outsideChoose }

export const chooseTag: Tag = {
  attributes: [],
  ignoresOgnl: true,
  compile(use, page) {
    const branches: Branch[] = []
    let gap = ''
    const gaps: string[] = []
    for (const child of use.node.children) {
      const isOpen = branches.every(({ test }) => test)
      if (child.kind === 'text' && (isBlank(child) || /^\s*<!--.*-->\s*$/s.test(child.text))) gap += child.text
      else if (child.kind === 'tag' && isOpen && (child.tag === whenTag || child.tag === otherwiseTag)) {
        const index = gaps.push(gap)
        gap = ''
        const write = (): void => {
          page.write(gaps.slice(1, index).join(''))
          page.render(child.children)
          page.write(gaps.slice(index).join(''))
        }
        branches.push({ test: child.tag === whenTag ? () => page.use(child).condition('test') : undefined, write })
      } else
        page.fail(
          misplacedTag(
            child.position,
            child.kind === 'tag' ? child.name : 'text',
            'inside a when, or inside the otherwise that comes last',
          ),
        )
    }
    page.write(gaps[0] ?? '')
    if (branches[0]?.test) page.choose(branches)
    else branches[0]?.write()
    page.write(gap)
  },
}

export const catchTag: Tag = {
  attributes: ['var'],
  ignoresOgnl: true,
  compile(use, page) {
    const name = use.literal('var')
    const error = page.local('error')
    if (name) page.set(name, absent)
    const attempt = page.branch(() => page.render(use.node.children))
    const recovery = page.branch(() => name && page.set(name, { code: error, type: unknownType }))
    page.statement(code`
      try {
        ${attempt}
      } catch (${error}) {
        ${recovery}
      }
    `)
  },
}
