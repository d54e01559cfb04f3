import { type Code, code } from '../../../../templates/code.js'
import { bundleNamed, checkKey } from '../../../messages/index.js'
import { asMarkup } from '../../markup.js'
import { lookUp, withBundle } from '../messages.js'
import type { Tag } from '../tag.js'
import { asString, printOrKeep, trim } from '../values.js'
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
    const found = lookUp({ key, parameters, isMarkup }, page)
    const keyText = isMarkup ? page.escape(asString(key.code), { escaper: 'escapeHtml' }) : key.code
    let fallback: Code = keyText
    if (hasDefault) fallback = markup.constant === undefined ? code`(${trim(markup)} || ${keyText})` : trim(markup)
    const text = found ? code`(${found} ?? ${fallback})` : fallback

    if (use.has('var')) printOrKeep(use, page, isMarkup ? asMarkup(text) : asString(text))
    else writeEscaped(use, page, asString(text), { escapesHtml: false })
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
