import { code, runtime } from '../../../../templates/code.js'
import { absent, asString } from '../../../expressions/values.js'
import { formatDate, formatNumber } from '../../../messages/index.js'
import { either } from '../flags.js'
import { digitAttributes, digitsOf, oneOf } from '../formats.js'
import { locatedOrValue } from '../messages.js'
import { printOrKeep } from '../scopes.js'
import type { Tag } from '../tag.js'

export const dateTag: Tag = {
  attributes: ['name', 'format', 'timezone', 'nice', 'var'],
  required: ['name'],
  aliases: { id: 'var' },
  compile(use, page) {
    const date = use.value('name') ?? absent
    const format = use.text('format')
    const formatted = formatDate(date, page.scope, {
      pattern: format && locatedOrValue(format),
      timeZone: use.text('timezone')?.code,
    })
    printOrKeep(
      use,
      page,
      asString(either(use.flag('nice', false), code`${runtime('describeAge')}(context, ${date.code})`, formatted)),
    )
  },
}

export const numberTag: Tag = {
  attributes: ['name', 'type', 'currency', 'roundingMode', 'parseIntegerOnly', 'var', ...digitAttributes],
  required: ['name'],
  aliases: { id: 'var' },
  compile(use, page) {
    const options = {
      ...digitsOf(use, page),
      type: oneOf(use, 'type', ['number', 'integer', 'percent', 'currency'], page),
      currency: use.text('currency')?.code,
      roundingMode: oneOf(
        use,
        'roundingMode',
        ['ceiling', 'down', 'floor', 'half-down', 'half-even', 'half-up', 'up'],
        page,
      ),
    }
    printOrKeep(use, page, asString(formatNumber(use.value('name') ?? absent, page.scope, options)))
  },
}
