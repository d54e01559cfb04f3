import { type Code, code, join, runtime, runtimeType } from '../../../../templates/code.js'
import { typeOf } from '../../../classes/types.js'
import { asMarkup } from '../../../expressions/markup.js'
import { asString } from '../../../expressions/values.js'
import { perBuild } from '../../../link/build.js'
import { bundleNamed, checkKey, useLocale } from '../../../messages/index.js'
import { contextParameter } from '../../jsp/web-settings.js'
import type { Channel, Page } from '../../page.js'
import { escaped, escapersFor } from '../../render/escaping.js'
import { constantText } from '../../render/tag-use.js'
import { cast } from '../../render/variables.js'
import { landingOf, lookUp, withBundle } from '../messages.js'
import { trim } from '../operands.js'
import { printOrKeep } from '../scopes.js'
import type { Tag, TagUse, Text } from '../tag.js'

const keyPrefix: Channel<string> = { name: 'key prefix', identify: (prefix) => prefix }

/** Opaque to expressions, as a function is. */
const bundleType = typeOf({ kind: 'function' }, runtimeType('Bundle'))

/** The one that web.xml names. */
const standardBundle = perBuild((build) => {
  const [name] = contextParameter(build, /\.jstl\.fmt\.localizationContext$/)
  return name && bundleNamed(build, name)
})

function bundleOf(use: TagUse, page: Page): Code | undefined {
  const text = use.literal('basename')
  return text === undefined ? undefined : bundleNamed(page.build, { text, position: use.position })
}

export const messageTag: Tag = {
  attributes: ['key', 'bundle', 'var', 'scope'],
  ignoresOgnl: true,
  compile(use, page) {
    const { markup, parameters } = use.body()
    const prefix = page.enclosing(keyPrefix) ?? ''
    const given = use.text('key') ?? { ...markup, code: trim(markup), constant: markup.constant?.trim() }
    const key: Text =
      given.constant === undefined
        ? { ...given, code: page.hold('key', asString(prefix ? code`${prefix} + ${given.code}` : given.code)).code }
        : constantText(prefix + given.constant, given.position)
    if (key.constant !== undefined) checkKey(page.build, { text: key.constant, position: key.position })

    const named = use.value('bundle')
    const bundle =
      named && named.type.kind !== 'nothing' ? cast(code`(${named.code} as unknown)`, bundleType) : undefined
    const standard = bundle ? undefined : standardBundle(page.build)
    const bundles = standard ? [undefined, standard] : [bundle]
    const landing = landingOf(use, page)
    const found = bundles.map((candidate) => lookUp({ key, parameters, bundle: candidate, landing }, page))
    const missing = code`'???' + ${escaped(key.code, escapersFor(landing, {}))} + '???'`
    const text = code`(${join([...found, code`(${missing})`], code` ?? `)})`
    if (use.has('var')) printOrKeep(use, page, asMarkup(text))
    else page.write(text)
  },
}

export const bundleTag: Tag = {
  attributes: ['basename', 'prefix'],
  required: ['basename'],
  ignoresOgnl: true,
  compile(use, page) {
    const provide = [[keyPrefix, use.literal('prefix') ?? ''] as const]
    withBundle(bundleOf(use, page), page, () => page.nest({ provide }, () => page.render(use.node.children)))
  },
}

/** Whatever its scope, the choice lasts for the request. */
export const setBundleTag: Tag = {
  attributes: ['basename', 'var', 'scope'],
  required: ['basename'],
  ignoresOgnl: true,
  compile(use, page) {
    const bundle = bundleOf(use, page)
    const name = use.literal('var')
    if (bundle && name) page.set(name, { code: bundle, type: bundleType }, use.has('scope') ? 'action' : 'page')
    else if (bundle) page.statement(code`${runtime('pushBundle')}(context, ${bundle})`)
  },
}

export const setLocaleTag: Tag = {
  attributes: ['value', 'variant', 'scope'],
  required: ['value'],
  ignoresOgnl: true,
  compile(use, page) {
    useLocale(page.build)
    page.statement(code`context.locale = ${runtime('localeOf')}(${use.text('value')?.code}) ?? context.locale`)
  },
}
