import { type Code, code, object, runtime } from '../../../../templates/code.js'
import { asMarkup } from '../../../expressions/markup.js'
import { asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import { escaped, urlEscapersFor } from '../../render/escaping.js'
import { either } from '../flags.js'
import { actionLink, writtenLink } from '../links.js'
import { parameterEntries } from '../parameters.js'
import type { Parameter, Tag, TagUse } from '../tag.js'

export const urlAttributes: readonly string[] = [
  ...['action', 'namespace', 'method', 'value', 'anchor', 'scheme', 'forceAddSchemeHostAndPort'],
  ...['includeParams', 'includeContext', 'escapeAmp', 'encode', 'portletMode', 'portletUrlType', 'windowState'],
]

export const urlTag: Tag = {
  attributes: [...urlAttributes, 'var'],
  aliases: { id: 'var' },
  compile(use, page) {
    const url = urlOf(use, page, use.body().parameters)
    const name = use.literal('var')
    if (!name) page.write(escaped(url, urlEscapersFor(page.landing)))
    else page.set(name, use.flag('escapeAmp', true) === false ? asString(url) : asMarkup(url), 'action')
  },
}

/** The URL that a tag's attributes and params describe. It holds nothing that could end an attribute or a string. */
export function urlOf(use: TagUse, page: Page, parameters: readonly Parameter[]): Code {
  const action = use.has('value') ? undefined : use.text('action')
  const written = writtenLink(use, 'value', page)
  let base = code`${runtime('currentUrl')}(context)`
  if (action) base = actionLink(action, use.text('namespace'), use.text('method'), page)
  else if (written)
    base = either(use.flag('includeContext', true), code`${runtime('inContext')}(context, ${written})`, written)
  if (action && use.has('includeContext')) {
    base = either(use.flag('includeContext', true), base, code`${base}.slice(context.request.contextPath.length)`)
  }

  const inherits = use.text('includeParams')
  const kept = (
    inherits ? inherits.constant : (page.build.config.constants.text('struts.url.includeParams') ?? 'none')
  )?.toLowerCase()
  const options = {
    parameters: parameters.length > 0 ? parameterEntries(parameters, page) : undefined,
    inherited:
      kept === 'none' ? undefined : code`${runtime('inheritedParameters')}(context, ${kept ?? inherits?.code})`,
    anchor: use.text('anchor')?.code,
  }
  const isComplete = Object.values(options).every((option) => option === undefined)
  const isSafe = isComplete && action?.constant !== undefined && !/[?#]/.test(action.constant)
  let url = isSafe
    ? base
    : isComplete
      ? code`${runtime('buildUrl')}(${base})`
      : code`${runtime('buildUrl')}(${base}, ${object(options)})`

  const isForced = use.flag('forceAddSchemeHostAndPort', false)
  const scheme = use.text('scheme')?.code
  if (scheme || isForced !== false) url = code`${runtime('absoluteUrl')}(context, ${url}, ${scheme}, ${isForced})`
  return isSafe ? url : either(use.flag('escapeAmp', true), code`${url}.replaceAll('&', '&amp;')`, url)
}
