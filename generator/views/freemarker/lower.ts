import { code, runtime } from '../../../templates/code.js'
import { asMarkup } from '../../expressions/markup.js'
import type { Page } from '../page.js'
import type { ViewNode } from '../tree.js'
import { lowerCall } from './calls.js'
import { lowerConditional } from './conditionals.js'
import { foldTerm } from './constants.js'
import { directive, type Environment, mistake, unsupported } from './environment.js'
import { Evaluation, printed } from './evaluation.js'
import { settingNames } from './formats.js'
import { declareLibrary, lowerImport, lowerInclude } from './includes.js'
import { lowerList, lowerSeparator } from './lists.js'
import { lowerNested } from './macros.js'
import type { Block, Element, ElementOf } from './syntax/tree.js'

/** FreeMarker's elements as nodes of the view tree. Macros are expanded where they are called. */
export function lower(block: Block, environment: Environment): ViewNode[] {
  return block.flatMap((element) => lowerElement(element, environment))
}

function lowerElement(element: Element, environment: Environment): ViewNode | readonly ViewNode[] {
  const { position } = element
  switch (element.kind) {
    case 'text':
      return { kind: 'text', text: element.text, position }
    case 'print':
      return { ...printed(element.value, environment), isMarkup: !environment.escapes }
    case 'if':
    case 'switch':
      return lowerConditional(element, environment)
    case 'list':
      return lowerList(element, environment)
    case 'items':
      return environment.items?.(element, environment) ?? outOfPlace(element, 'a #list that has no "as"')
    case 'sep':
      return environment.loop ? lowerSeparator(element, environment.loop, environment) : outOfPlace(element, 'a #list')
    case 'break':
    case 'continue':
    case 'return':
      return lowerExit(element, environment)
    case 'assign':
    case 'capture':
      return lowerAssignment(element, environment)
    case 'include':
      return lowerInclude(element, environment)
    case 'import':
      return lowerImport(element, environment)
    case 'call':
      return lowerCall(element, environment)
    case 'nested':
      return environment.caller
        ? lowerNested(element, environment.caller, environment)
        : outOfPlace(element, 'a #macro')
    case 'group':
      return lower(element.body, environment)
    case 'escaping':
      return lower(element.body, { ...environment, escapes: element.escapes })
    case 'compress':
      return compress(element, lower(element.body, environment))
    case 'attempt':
      return attempt(element, lower(element.body, environment), lower(element.recovery, environment))
    case 'setting':
      return lowerSetting(element, environment)
    case 'macro':
    case 'function':
      return []
  }
}

function outOfPlace({ kind, position }: Element, place: string): ViewNode {
  return mistake(position, `#${kind} is not inside ${place}.`, 'Move it there, or remove it.')
}

function lowerExit(element: ElementOf<'break' | 'continue' | 'return'>, { exits }: Environment): ViewNode {
  const exit = exits[element.kind]
  if (!exit) return outOfPlace(element, element.kind === 'return' ? 'a #macro' : 'a #list')
  const keyword = element.kind === 'continue' ? code`continue` : code`break`
  return directive(element.position, [], (page) => page.statement(code`${keyword} ${exit.label(page)}`))
}

function lowerAssignment(element: ElementOf<'assign' | 'capture'>, environment: Environment): ViewNode | ViewNode[] {
  if (element.kind === 'assign') {
    const problem = declareLibrary(element, environment)
    if (problem) return problem
  }
  const { name, reach, position } = element
  const local = reach === 'local' ? environment.locals.get(name) : undefined
  if (reach === 'local' && !(local && 'variable' in local && environment.caller)) {
    return mistake(position, '#local is not inside a #macro.', 'Use #assign.')
  }
  const variable =
    local && 'variable' in local ? local.variable : (reach === 'assign' ? environment.namespace.prefix : '') + name
  const body = element.kind === 'capture' ? lower(element.body, environment) : []
  const write = (page: Page): void => {
    const value =
      element.kind === 'assign'
        ? new Evaluation(environment).value(element.value)
        : asMarkup(page.capture(() => page.render(body)).code)
    if (local) page.set(variable, page.hold(name, value), 'file')
    else page.set(variable, value)
  }
  return directive(position, body, write, [variable])
}

function compress({ position }: Element, body: readonly ViewNode[]): ViewNode {
  return directive(position, body, (page) =>
    page.rewrite(
      () => page.render(body),
      (markup) => code`${runtime('compressWhiteSpace')}(${markup})`,
    ),
  )
}

function attempt({ position }: Element, body: readonly ViewNode[], recovery: readonly ViewNode[]): ViewNode {
  return directive(position, [...body, ...recovery], (page) => {
    const fault = page.local('fault')
    const writeAllOrNothing = (): void =>
      page.rewrite(
        () => page.render(body),
        (markup) => markup,
      )
    page.statement(code`
      try {
        ${page.branch(writeAllOrNothing)}
      } catch (${fault}) {
        context.log.error({ err: ${fault} }, ${`#attempt failed at ${position.file}:${position.line}`})
        ${page.branch(() => page.render(recovery))}
      }
    `)
  })
}

function lowerSetting({ name, value, position }: ElementOf<'setting'>, environment: Environment): ViewNode | [] {
  const text = foldTerm(value, environment)
  const [only, another] = value.kind === 'text' ? value.parts : [value]
  const isRequestLocale =
    name === 'locale' && !another && typeof only === 'object' && only.kind === 'name' && only.name === 'locale'
  if (isRequestLocale || (/^(?:url_escaping_charset|output_encoding)$/.test(name) && /^utf-?8$/i.test(`${text}`)))
    return []
  if (!settingNames.includes(name)) return unsupported(position, `This setting of ${name}`, 'Remove it.')
  if (typeof text !== 'string') return unsupported(position, 'A computed #setting', 'Write the format as a string.')
  return directive(position, [], () => environment.unit.settings.set(name, { text, position }))
}
