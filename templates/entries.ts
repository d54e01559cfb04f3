import { type Code, code, imported, key, lines, runtime, runtimeType } from './code.js'
import { type EntryModule, sections } from './collect.js'

export interface ActionType {
  readonly route: string
  readonly type: Code
}

export function appModule(definition: Code, actions: readonly ActionType[]): EntryModule[] {
  const routes = imported('./generated/routes.ts', 'Routes', { typeOnly: true })
  return sections('app.ts', [
    code`
      /** The class behind each route. */
      export interface Actions {
        ${lines(actions.map(({ route, type }) => code`${key(route)}: ${type}`))}
      }
    `,
    code`export const app: ${runtimeType('App')}<${routes}, Actions> = ${runtime('createApp')}(() => ${definition})`,
    code`export const { listener, middleware, fastifyPlugin, fetch, call } = app`,
  ])
}

export function serverModule(definition: Code, hasFiles: boolean): EntryModule[] {
  const webRoot = code`${imported('node:url', 'fileURLToPath')}(new URL('web', import.meta.url))`
  const withFiles = code`
    // The entry of the bundle, beside which the build puts the static files.
    void ${runtime('serve')}(${definition}, { webRoot: ${webRoot} })
  `
  return sections('server.ts', [hasFiles ? withFiles : code`void ${runtime('serve')}(${definition})`])
}
