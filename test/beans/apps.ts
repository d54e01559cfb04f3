import { strutsXml } from '#test/project'

/** A bean file around some elements, which start on its line 2. */
export const springXml = (body, attributes = '') =>
  `<beans xmlns="http://www.springframework.org/schema/beans" ${['p', 'c', 'context', 'util', 'tx']
    .map((name) => `xmlns:${name}="http://www.springframework.org/schema/${name}"`)
    .join(' ')} ${attributes}>\n${body}\n</beans>\n`

/** One action for each name, of the class or bean that it maps to. `extra` starts on line 3. */
export const actionsXml = (actions, extra = '') =>
  strutsXml(`${extra}
<package name="app" namespace="/" extends="struts-default">
${Object.entries(actions)
  .map(([name, className]) => `<action name="${name}" class="${className}"/>`)
  .join('\n')}
</package>`)

/** A base class for actions that answer with what `answer()` gives, as JSON. */
export const probe = `
  import type { ActionContext } from 'gusset'
  export const log = (text: string): void => console.log('EVENT ' + text)
  export const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume, 5))
  export abstract class Probe {
    protected abstract answer(context: ActionContext): unknown
    execute(context: ActionContext): void {
      const plain = (_: string, value: unknown) => (value instanceof Map || value instanceof Set ? [...value] : value)
      context.response.end(JSON.stringify(this.answer(context), plain))
    }
  }`

export const eventsOf = (server) => [...server.output().matchAll(/^EVENT (.*)$/gm)].map((match) => match[1])
