import { array, code } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { booleanType, doubleType, intType, stringType } from '../../classes/types.js'
import { missingInclude, missingTagAttribute, unknownTagAttribute } from '../../diagnostics/catalogue/views.js'
import { coerce } from '../../expressions/index.js'
import { asMarkup } from '../../expressions/markup.js'
import type { Value } from '../../expressions/scope.js'
import { mapType } from '../../expressions/types.js'
import { absent } from '../../expressions/values.js'
import { perKey } from '../../link/build.js'
import { isAlike } from '../../memory/alike.js'
import type { Page } from '../page.js'
import { constantSource } from '../render/attributes.js'
import { readTree, treeOf, viewSources } from '../sources.js'
import { bodyName, type Caller, fragmentTags, tagFileCaller } from '../tags/standard/fragments.js'
import type { Tag, TagUse } from '../tags/tag.js'
import type { ViewNode, ViewTree } from '../tree.js'
import { trimmed } from './named-attributes.js'
import { attributeIn, type JspTree } from './unit.js'

/** A tag that is written as a `.tag` file. The file is read when the tag is first compiled, so it may use itself. */
export const tagFile = (path: string): Tag => ({
  attributes: [],
  isOpen: true,
  ignoresOgnl: true,
  takesFragments: true,
  compile(use, page) {
    const view = treeOf(page.build, path)
    if (view) compileUse(view, use, page)
    else page.fail(missingInclude(use.position, path, viewSources(page.build).keys()))
  },
})

/** All that the callers of most tag files depend on. */
const signatureOf = perKey((build, path: string) => {
  const tree = readTree(build, path) as JspTree
  return { declarations: tree.declarations, isInlined: needsItsCaller(tree) }
}, isAlike)

function compileUse(view: ViewTree, use: TagUse, page: Page): void {
  const { declarations, isInlined } = signatureOf(page.build, view.path)
  const fragments = fragmentsOf(use)
  const variables = attributeValues(declarations, use, page, fragments)
  const outer = page.enclosing(tagFileCaller)

  if (isInlined && !isWithin(outer, view.path)) {
    const names = [...Object.keys(variables), ...fragments.keys()]
    const hidden = names.flatMap((name) => {
      const value = page.scope.variables.get(name)
      return value ? [[name, value] as const] : []
    })
    const caller: Caller = { path: view.path, outer, fragments, variables: Object.fromEntries(hidden) }
    // `${not empty header}` is how a tag file asks whether it was given a fragment.
    for (const name of fragments.keys()) variables[name] ??= { code: code`true`, type: booleanType }
    for (const fault of view.faults) page.fail(fault)
    page.nest({ variables, provide: [[tagFileCaller, caller]] }, () => page.render(view.nodes))
    return
  }
  for (const [name, nodes] of fragments)
    variables[name] ??= page.hold(name, asMarkup(page.capture(() => page.render(nodes)).code))
  page.nest({ variables }, () => page.include(view, 'tag', use.position))
}

const isWithin = (caller: Caller | undefined, path: string): boolean =>
  caller !== undefined && (caller.path === path || isWithin(caller.outer, path))

/**
 * Most tag files are one function that takes the rendered body. One that hands out variables, or runs the body inside
 * a tag of its own such as a loop or a form, is compiled into its caller instead.
 */
function needsItsCaller({ nodes, declarations }: JspTree): boolean {
  const invokes = (node: ViewNode): boolean =>
    node.kind === 'tag' && (Object.values(fragmentTags).includes(node.tag) || node.children.some(invokes))
  return (
    declarations.some(({ name }) => name === 'variable') ||
    nodes.some((node) => node.kind === 'tag' && node.children.some(invokes))
  )
}

function fragmentsOf({ node }: TagUse): ReadonlyMap<string, readonly ViewNode[]> {
  const fragments = new Map<string, readonly ViewNode[]>()
  const body = node.children.filter((child) => {
    if (child.kind !== 'tag' || child.name !== 'jsp:attribute') return true
    fragments.set(constantSource(child.attributes.get('name'))?.text ?? '', trimmed(child.children))
    return false
  })
  return fragments.set(bodyName, body)
}

const javaTypes: readonly (readonly [RegExp, TypeFact])[] = [
  [/^(java\.lang\.)?Boolean$/, booleanType],
  [/^(java\.lang\.)?(Integer|Long|Short)$/, intType],
  [/^(java\.lang\.)?(Double|Float)$/, doubleType],
]

function attributeValues(
  declarations: JspTree['declarations'],
  use: TagUse,
  page: Page,
  fragments: ReadonlyMap<string, readonly ViewNode[]>,
): Record<string, Value> {
  const values: Record<string, Value> = Object.create(null)
  const declared: string[] = []
  for (const directive of declarations.filter(({ name }) => name === 'attribute')) {
    const [name = '', required, fragment, javaType = ''] = ['name', 'required', 'fragment', 'type'].map(
      (key) => attributeIn(directive, key)?.text,
    )
    declared.push(name)
    const nodes = fragments.get(name)
    if (nodes && fragment === 'true') continue
    const given = nodes ? asMarkup(page.capture(() => page.render(nodes)).code) : use.value(name)
    const type = given?.type.kind === 'string' ? javaTypes.find(([pattern]) => pattern.test(javaType))?.[1] : undefined
    if (!given && required === 'true') page.fail(missingTagAttribute(use.position, use.node.name, name))
    values[name] = given ? page.hold(name, type ? { code: coerce(given, type, page.scope), type } : given) : absent
  }

  const others = use.others.filter((name) => !declared.includes(name))
  const rest = declarations.map((directive) => attributeIn(directive, 'dynamic-attributes')?.text).find(Boolean)
  if (rest) {
    const entries = others.map((name) => array([name, use.text(name)?.code]))
    const type = mapType(stringType, stringType)
    values[rest] = page.hold(rest, { code: code`new Map<string, string>(${array(entries)})`, type })
  } else {
    for (const name of others)
      page.build.report(
        unknownTagAttribute(use.node.attributes.get(name)?.position ?? use.position, use.node.name, name, declared),
      )
  }
  return values
}
