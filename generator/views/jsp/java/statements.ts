import { awaited, type Code, code, runtime } from '../../../../templates/code.js'
import type { Located } from '../../../diagnostics/diagnostic.js'
import type { Value } from '../../../expressions/scope.js'
import { absent } from '../../../expressions/values.js'
import { useSessions } from '../../../sessions/feature.js'
import type { Page } from '../../page.js'
import { assign } from '../../tags/scopes.js'
import { type JavaExpression, javaText, javaVariable, readExpression } from './expressions.js'
import { normalised, splitJava, stringLiteral } from './source.js'

type JavaStatement = (page: Page) => void

/** What a call does, given its arguments. `constant` is the first of them if that is a string literal. */
type Call = (values: readonly Value[], page: Page, constant: string) => void

const text = (value: Value | undefined, page: Page): Code => javaText(value ?? absent, page.scope)

const setHeader: Call = ([name, value], page) =>
  page.statement(code`context.response.setHeader(${text(name, page)}, ${runtime('headerText')}(${text(value, page)}))`)

const setDateHeader: Call = ([name, value], page) =>
  page.statement(code`context.response.setHeader(${text(name, page)}, new Date(Number(${value?.code})).toUTCString())`)

const print: Call = ([value], page) => page.print(value ?? absent)

/** The page directive and `struts.i18n.encoding` settle these, and a page is buffered whole. */
const withoutEffect: Call = () => {}

const calls: Readonly<Record<string, Call>> = {
  'response.setHeader': setHeader,
  'response.setIntHeader': setHeader,
  'response.addHeader': ([name, value], page) =>
    page.statement(
      code`context.response.appendHeader(${text(name, page)}, ${runtime('headerText')}(${text(value, page)}))`,
    ),
  'response.setDateHeader': setDateHeader,
  'response.addDateHeader': setDateHeader,
  'response.setStatus': ([status], page) =>
    page.statement(code`context.response.statusCode = ${runtime('statusFrom')}(${text(status, page)})`),
  'response.sendRedirect': ([location], page) => {
    page.statement(code`context.response.redirect(${text(location, page)})`)
    page.end()
  },
  'response.forward': ([location], page) => {
    page.statement(awaited(code`${runtime('forward')}(context, ${text(location, page)})`))
    page.end()
  },
  'session.invalidate': (_, page) => {
    useSessions(page.build)
    page.statement(code`context.session.invalidate()`)
  },
  'out.print': print,
  'out.write': print,
  'out.println': (values, page, constant) => {
    print(values, page, constant)
    page.write('\n')
  },
  'out.flush': withoutEffect,
  'request.setCharacterEncoding': withoutEffect,
  'response.setCharacterEncoding': withoutEffect,
}

const scopes: Readonly<Record<string, string>> = {
  pageContext: 'page',
  request: 'request',
  session: 'session',
  application: 'application',
}

export function readStatement({ text, position }: Located, variables: Set<string>): JavaStatement | undefined {
  const read = (source: string): JavaExpression | undefined => readExpression({ text: source, position }, variables)
  const [, name, initial = ''] = /^(?:final\s+)?(?:String|Object|int)\s+(\w+)\s*=(.*)$/s.exec(text) ?? []
  if (name) {
    const value = read(initial)
    variables.add(name)
    return value && ((page) => page.set(javaVariable(name), value(page.scope)))
  }

  const source = normalised(text).replace(
    /^request\.getRequestDispatcher\((.*)\)\.forward\(request,response\)$/s,
    'response.forward($1)',
  )
  // It follows a redirect or a forward, which has ended the page already.
  if (source === 'return' && variables.has('return')) return () => {}
  const [, target = '', method = '', list = ''] = /^(\w+)\.(\w+)\((.*)\)$/s.exec(source) ?? []
  const sources = list === '' ? [] : splitJava(list, ',').map((argument) => argument.text)
  const values = sources.map(read)
  const constant = stringLiteral(sources[0] ?? '')
  if (!values.every((value) => value !== undefined)) return undefined
  if (method === 'sendRedirect' || method === 'forward') variables.add('return')

  if (target === 'out' && method !== 'println' && constant !== undefined) return (page) => page.write(constant)
  if (target === 'out' && constant !== undefined) return (page) => page.write(`${constant}\n`)
  if (`${target}.${method}` === 'response.setContentType' && constant?.startsWith('text/html')) return () => {}
  const call = calls[`${target}.${method}`] ?? (constant === undefined ? undefined : attributeCall(target, method))
  return (
    call &&
    ((page) =>
      call(
        values.map((value) => value(page.scope)),
        page,
        constant ?? '',
      ))
  )
}

function attributeCall(target: string, method: string): Call | undefined {
  const scope = Object.hasOwn(scopes, target) ? scopes[target] : undefined
  if (!scope || (method !== 'setAttribute' && method !== 'removeAttribute')) return undefined
  return ([, value], page, name) => assign(page, scope, name, value ?? absent)
}
