import { test } from '#test'
import { createProject, strutsXml } from '#test/project'

const params = (values: Record<string, string>) =>
  Object.entries(values)
    .map(([name, value]) => `<param name="${name}">${value}</param>`)
    .join('')

export const ref = (name: string, values = {}) => `<interceptor-ref name="${name}">${params(values)}</interceptor-ref>`

export const action = (name: string, type: string, refs = '', method = 'execute') =>
  `<action name="${name}" class="app.${type}" method="${method}">${refs}</action>`

export const validators = (...rules: string[]) => `<validators>\n${rules.join('\n')}\n</validators>`

export const rule = (type: string, message: string, values = {}, element = 'validator') =>
  `<${element} type="${type}">${params(values)}<message>${message}</message></${element}>`

export const field = (name: string, type: string, message: string, values = {}) =>
  `<field name="${name}">${rule(type, message, values, 'field-validator')}</field>`

/** A result that answers with its own name and the state of the action. */
export const echoResult = `import type { ActionContext, ActionSupport } from 'gusset'
  export class Echo {
    code = ''
    execute(context: ActionContext, action: object) {
      const { actionErrors, actionMessages: messages, fieldErrors } = action as ActionSupport
      const ofFields = [...fieldErrors].flatMap(([name, texts]) => texts.map((text) => name + ': ' + text))
      const state = { code: this.code, fields: { ...action, context: undefined }, errors: [...actionErrors, ...ofFields], messages }
      context.response.send(JSON.stringify(state, (_, value) => (typeof value === 'bigint' ? String(value) : value)))
    }
  }`

/** Each of `classes` is what follows `class Name extends ActionSupport`. The server starts on the first request. */
export function application({
  actions = [] as string[],
  classes = {} as Record<string, string>,
  constants = {} as Record<string, string>,
  results = ['success', 'input'],
  imports = '',
  preamble = '',
  files = {},
}) {
  const sources = Object.entries(classes).map(([name, body]) => [
    `src/app/${name}.ts`,
    `import { ActionSupport, type Param, ${imports} } from 'gusset'\n${preamble}\nexport class ${name} extends ActionSupport ${body}`,
  ])
  const config = strutsXml(`
    ${Object.entries(constants)
      .map(([name, value]) => `<constant name="${name}" value="${value}"/>`)
      .join('\n')}
    <package name="app" namespace="/" extends="json-default">
      <result-types><result-type name="echo" class="app.Echo"/></result-types>
      <global-results>${results.map((code) => `<result name="${code}" type="echo">${params({ code })}</result>`).join('')}</global-results>
      ${actions.join('\n')}
    </package>`)
  const project = createProject(
    { 'src/struts.xml': config, 'src/app/Echo.ts': echoResult, ...Object.fromEntries(sources), ...files },
    { packages: ['zod', 'valibot'] },
  )

  let started: ReturnType<typeof project.serve> | undefined
  let checked: ReturnType<typeof project.diagnostics> | undefined
  const server = () => (started ??= project.serve())
  const diagnostics = () => (checked ??= project.diagnostics())
  const get = async (path: string, options = {}) => (await server()).send(path, options)
  test.after(async () => void (await (await started)?.stop()))

  return {
    project,
    get,
    diagnostics,
    /** Except for the one about an action that lists an interceptor alone, which these tests do on purpose. */
    diagnosticNames: async () =>
      (await diagnostics())
        .map(({ name }) => name)
        .filter((name) => name !== 'default_stack_dropped')
        .sort(),
    typeErrors: () => server().then(project.typecheck),
    generated: async () => Object.values(await project.generate()).join('\n'),
    fields: async (path: string, options = {}) => (await get(path, options)).json().fields,
    errors: async (path: string) => (await get(path)).json().errors,
    resultOf: async (path: string) => (await get(path)).json().code,
    /** The line of the log that has this text. */
    logged: async (text: string) =>
      (await (await server()).logged(new RegExp(`${text}.*\n`))).split('\n').find((line) => line.includes(text)) ?? '',
  }
}
