import { type Code, code } from '../../../../templates/code.js'
import { asMarkup } from '../../../expressions/markup.js'
import { asString } from '../../../expressions/values.js'
import { bundleNamed, checkKey } from '../../../messages/index.js'
import { escaped, escapersFor, markupEscapersFor } from '../../render/escaping.js'
import { landingOf, lookUp, withBundle } from '../messages.js'
import { trim } from '../operands.js'
import { printOrKeep } from '../scopes.js'
import type { Tag } from '../tag.js'
import { escapeAttributes, writeEscaped } from './escapes.js'

export const textTag: Tag = {
  attributes: ['name', 'var', 'searchValueStack', ...escapeAttributes],
  required: ['name'],
  aliases: { id: 'var' },
  compile(use, page) {
    const { markup, parameters } = use.body()
    const name = use.text('name')
    if (!name) return
    const key = name.constant === undefined ? { ...name, code: page.hold('key', asString(name.code)).code } : name
    const hasDefault = markup.constant?.trim() !== ''
    if (key.constant !== undefined && !hasDefault) checkKey(page.build, { text: key.constant, position: key.position })

    const isMarkup = use.flag('escapeHtml', false) !== true && use.flag('escapeXml', false) !== true
    const landing = isMarkup ? landingOf(use, page) : undefined
    const found = lookUp({ key, parameters, landing }, page)
    const keyText = escaped(key.code, landing ? escapersFor(landing, { escaper: 'escapeHtml' }) : [])
    let fallback: Code = keyText
    if (markup.constant === undefined) {
      fallback = code`(${escaped(trim(markup), landing ? markupEscapersFor(landing) : [])} || ${keyText})`
    } else if (hasDefault) fallback = trim(markup)
    const text = found ? code`(${found} ?? ${fallback})` : fallback

    if (use.has('var')) printOrKeep(use, page, isMarkup ? asMarkup(text) : asString(text))
    else writeEscaped(use, page, asString(text), { escapesHtml: !isMarkup })
  },
}

export const i18nTag: Tag = {
  attributes: ['name', 'id'],
  required: ['name'],
  compile(use, page) {
    const name = use.literal('name')?.replace(/^'(.*)'$/, '$1')
    const bundle = name === undefined ? undefined : bundleNamed(page.build, { text: name, position: use.position })
    withBundle(bundle, page, () => page.render(use.node.children))
  },
}
