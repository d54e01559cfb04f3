// The sources of applications too large to keep in files.
import { strutsXml } from '../../test/harness/project.js'
import { appFiles } from './programs.js'

const { 'src/struts.xml': config, 'src/Greet.ts': greet } = appFiles('json')
const action = /<action .*<\/action>/s.exec(config)?.[0] ?? ''

const indexes = (count: number): number[] => Array.from({ length: count }, (_, index) => index)
const configOf = (actions: readonly string[]): string =>
  strutsXml(`<package name="large" namespace="/" extends="json-default">\n${actions.join('\n')}\n</package>`)

/** The action of apps/json under many names. */
export function manyRoutes(count: number, nameOf: (index: number) => string): Record<string, string> {
  const actions = indexes(count).map((index) => action.replace('greet', nameOf(index)))
  return { 'src/struts.xml': configOf(actions), 'src/Greet.ts': greet }
}

/** The same as `greet0`, `greet1` and so on, each with a class of its own. */
export function manyClasses(count: number): Record<string, string> {
  const numbered = (text: string, index: number): string => text.replace(/\bgreet\b/gi, `$&${index}`)
  const classes = indexes(count).map((index) => [`src/Greet${index}.ts`, numbered(greet, index)])
  const actions = indexes(count).map((index) => numbered(action, index))
  return { 'src/struts.xml': configOf(actions), ...Object.fromEntries(classes) }
}
