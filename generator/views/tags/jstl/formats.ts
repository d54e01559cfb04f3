import { code, runtime } from '../../../../templates/code.js'
import { doubleType, intType, orUndefined } from '../../../classes/types.js'
import { toUnescapedText } from '../../../expressions/conversions.js'
import { absent, asString } from '../../../expressions/values.js'
import { formatDate, formatNumber, useLocale } from '../../../messages/index.js'
import type { Page } from '../../page.js'
import { digitAttributes, digitsOf, oneOf, shortDigitAttributes } from '../formats.js'
import { locatedOrValue } from '../messages.js'
import { bodyValue } from '../operands.js'
import { printOrKeep } from '../scopes.js'
import { plainParam } from '../standard/navigation.js'
import type { Tag, TagUse } from '../tag.js'
import { bundleTag, messageTag, setBundleTag, setLocaleTag } from './messages.js'

function styleOf(use: TagUse, name: string, page: Page): 'short' | 'medium' | 'long' | 'full' {
  const style = oneOf(use, name, ['default', 'short', 'medium', 'long', 'full'], page) ?? 'default'
  return style === 'default' ? 'medium' : style
}

const formatDateTag: Tag = {
  attributes: ['value', 'type', 'pattern', 'dateStyle', 'timeStyle', 'timeZone', 'var', 'scope'],
  required: ['value'],
  ignoresOgnl: true,
  compile(use, page) {
    const type = oneOf(use, 'type', ['date', 'time', 'both'], page) ?? 'date'
    const pattern = use.text('pattern')
    const styles = {
      dateStyle: type === 'time' ? undefined : styleOf(use, 'dateStyle', page),
      timeStyle: type === 'date' ? undefined : styleOf(use, 'timeStyle', page),
    }
    const options = {
      ...(pattern ? { pattern: locatedOrValue(pattern) } : styles),
      timeZone: use.text('timeZone')?.code,
    }
    printOrKeep(use, page, asString(formatDate(use.value('value') ?? absent, page.scope, options)))
  },
}

const formatNumberTag: Tag = {
  attributes: ['value', 'type', 'pattern', 'currencyCode', 'currencySymbol', 'var', 'scope', ...digitAttributes],
  aliases: shortDigitAttributes,
  ignoresOgnl: true,
  compile(use, page) {
    const pattern = use.text('pattern')
    const options = {
      ...digitsOf(use, page),
      pattern: pattern && locatedOrValue(pattern),
      type: oneOf(use, 'type', ['number', 'percent', 'currency'], page),
      currency: use.text('currencyCode')?.code,
      currencySymbol: use.text('currencySymbol')?.code,
    }
    const value = use.value('value') ?? asString(toUnescapedText(bodyValue(use, page), page.scope))
    printOrKeep(use, page, asString(formatNumber(value, page.scope, options)))
  },
}

const parseNumberTag: Tag = {
  attributes: ['value', 'integerOnly', 'var', 'scope'],
  ignoresOgnl: true,
  compile(use, page) {
    const value = use.value('value') ?? bodyValue(use, page)
    const isWhole = use.flag('integerOnly', false)
    useLocale(page.build)
    const parsed = code`${runtime('parseLocalNumber')}(context, ${value.code}, ${isWhole})`
    printOrKeep(use, page, { code: parsed, type: orUndefined(isWhole === true ? intType : doubleType) })
  },
}

/** A request has been decoded long before its view runs, as `struts.i18n.encoding` says. */
const requestEncodingTag: Tag = { attributes: ['value'], ignoresOgnl: true, compile() {} }

export const formatTags = (): Readonly<Record<string, Tag>> => ({
  bundle: bundleTag,
  formatDate: formatDateTag,
  formatNumber: formatNumberTag,
  message: messageTag,
  param: plainParam,
  parseNumber: parseNumberTag,
  requestEncoding: requestEncodingTag,
  setBundle: setBundleTag,
  setLocale: setLocaleTag,
})
