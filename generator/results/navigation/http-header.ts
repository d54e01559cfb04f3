import { type Code, code, lines, list, literal, runtime } from '../../../templates/code.js'
import { invalidParam, unknownParam } from '../../diagnostics/catalogue/link.js'
import type { BuiltInResult } from '../result.js'
import { constantText, parses } from './location.js'

const ownParams = ['status', 'error', 'errorMessage', 'parse']

export const httpHeader: BuiltInResult = {
  id: 'httpheader',
  defaultParam: 'status',
  params: 'any',
  compile(config, chain) {
    const { params } = config
    const { report } = chain.build
    const isParsed = parses(config, chain)
    const statusOf = (name: string): Code | undefined => {
      const param = params.get(name)
      if (!param?.text) return undefined
      const constant = constantText(chain.interpolate(param, isParsed))
      if (constant === undefined) return code`${runtime('statusFrom')}(${chain.text(param)})`
      if (!/^[2-5]\d\d$/.test(constant)) report(invalidParam(param.position, name, constant, 'an HTTP status'))
      return literal(Number(constant))
    }

    const headers = [...params]
      .filter(([name]) => !ownParams.includes(name))
      .map(([name, text]) => {
        const [, dotted, bracketed] =
          /^headers(?:\.([\w!#$%&*+.^|~-]+)|\[['"]([\w!#$%&*+.^|~-]+)['"]\])$/.exec(name) ?? []
        const header = dotted ?? bracketed
        if (!header) report(unknownParam(text.position, 'The httpheader result', name, ownParams))
        return header
          ? code`context.response.setHeader(${header}, ${runtime('headerText')}(${chain.text(text, isParsed)}))`
          : undefined
      })
    const [status, error, message] = [statusOf('status'), statusOf('error'), params.get('errorMessage')]
    if (status || !error) return lines([status && code`context.response.statusCode = ${status}`, ...headers])
    const values = [code`context`, error, ...(message ? [chain.text(message, isParsed)] : [])]
    return lines([code`${runtime('sendError')}(${list(values)})`, ...headers])
  },
}
