import { awaited, code, object, runtime } from '../../../../templates/code.js'
import { orUndefined, unknownType } from '../../../classes/types.js'
import { knownText } from '../../render/attributes.js'
import { cast } from '../../render/variables.js'
import { checkAction } from '../links.js'
import { parameterEntries } from '../parameters.js'
import type { Tag } from '../tag.js'

export const actionTag: Tag = {
  attributes: ['name', 'namespace', 'var', 'executeResult', 'ignoreContextParams', 'rethrowException', 'flush'],
  required: ['name'],
  aliases: { id: 'var' },
  runs(node) {
    const [name, method] = knownText(node, 'name')?.split('!') ?? []
    const namespace = knownText(node, 'namespace')
    return { name, namespace, method }
  },
  compile(use, page) {
    const { parameters } = use.body()
    const name = use.text('name')
    const namespace = use.text('namespace')
    const knownNamespace = namespace ? namespace.constant : page.namespace
    const [knownName] = name?.constant?.split('!') ?? []
    if (name && knownName) checkAction(knownName, knownNamespace, undefined, name.position, page)

    const runsResult = use.flag('executeResult', false)
    const options = object({
      name: name?.code,
      namespace: namespace?.code,
      parameters: parameters.length > 0 ? parameterEntries(parameters, page) : undefined,
      runsResult: runsResult || undefined,
      isIsolated: use.flag('ignoreContextParams', false) || undefined,
      rethrows: use.flag('rethrowException', false) || undefined,
    })
    const embedded = page.local('embedded')
    page.statement(code`const ${embedded} = ${awaited(code`${runtime('embedAction')}(context, ${options})`)}`)
    if (runsResult) page.write(code`${embedded}.markup`)

    const variable = use.literal('var')
    if (!variable) return
    const route =
      knownName && knownNamespace !== undefined
        ? page.build.routes.find({ namespace: knownNamespace, name: knownName })
        : undefined
    const type = route ? orUndefined(route.class.type) : unknownType
    page.set(variable, { code: cast(code`${embedded}.action`, type), type }, 'action')
  },
}
