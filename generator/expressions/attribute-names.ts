import { type Build, premise } from '../link/build.js'
import { searchSources, searchViews } from './application-texts.js'

/** `any` also covers a map that may or may not be a scope. */
type Scope = 'request' | 'session' | 'any'

const call = /\.(?:set|put|setAttribute)\(\s*["'`]([^"'`\n]{1,100})["'`]/g
const scopedTag = /<\w+:\w+\s[^<>]{0,500}?\bscope\s*=\s*["'](request|session|application)["'][^<>]{0,500}/g
const assignedVariable = /#(\w+)\s*=(?!=)/g

/** `target` is the text that says where the name is put. */
function entriesFor(name: string | undefined, target: string): string[] {
  if (name === undefined) return []
  const scopes: Scope[] = ['any']
  if (/(?:request|attributes)\W*$/i.test(target)) scopes.push('request')
  if (/session\W*$/i.test(target)) scopes.push('session')
  return scopes.map((scope) => `${scope} ${name}`)
}

const inCalls = (text: string): string[] =>
  [...text.matchAll(call)].flatMap(({ 1: name, index }) => entriesFor(name, text.slice(Math.max(0, index - 20), index)))

const inView = (text: string): string[] => [
  ...inCalls(text),
  ...[...text.matchAll(scopedTag)].flatMap(([tag, scope = '']) =>
    entriesFor(/\s(?:var|name|id)\s*=\s*["']([^"']+)/.exec(tag)?.[1], scope),
  ),
  ...[...text.matchAll(assignedVariable)].flatMap(([, name]) => entriesFor(name, 'request')),
]

const attributes = premise((build) => new Set([...searchSources(build, inCalls), ...searchViews(build, inView)]))

/** Whether the application is seen to put the name in that scope. It decides where to look, and what to warn of. */
export const isPutIn = (build: Build, scope: Scope, name: string): boolean =>
  build.memory.ask(() => attributes(build).has(`${scope} ${name}`))
