import type { Build } from '../link/build.js'
import { premise } from '../link/premises.js'
import { sourceTexts, viewTexts } from './application-texts.js'

/** The names that the application is seen to put in a scope. They decide where to look, and what to warn of. */
export interface AttributeNames {
  readonly request: ReadonlySet<string>
  readonly session: ReadonlySet<string>
  /** Also what is put in a map that may or may not be a scope. */
  readonly any: ReadonlySet<string>
}

const call = /\.(?:set|put|setAttribute)\(\s*["'`]([^"'`\n]{1,100})["'`]/g
const scopedTag = /<\w+:\w+\s[^<>]{0,500}?\bscope\s*=\s*["'](request|session|application)["'][^<>]{0,500}/g
const assignedVariable = /#(\w+)\s*=(?!=)/g

export const attributeNames: (build: Build) => AttributeNames = premise((build) => {
  const names = { request: new Set<string>(), session: new Set<string>(), any: new Set<string>() }
  const add = (name: string | undefined, scope: string): void => {
    if (name === undefined) return
    names.any.add(name)
    if (/(?:request|attributes)\W*$/i.test(scope)) names.request.add(name)
    if (/session\W*$/i.test(scope)) names.session.add(name)
  }
  for (const { text } of [...sourceTexts(build), ...viewTexts(build)]) {
    for (const match of text.matchAll(call)) add(match[1], text.slice(Math.max(0, match.index - 20), match.index))
  }
  for (const { text } of viewTexts(build)) {
    for (const [tag, scope = ''] of text.matchAll(scopedTag)) {
      add(/\s(?:var|name|id)\s*=\s*["']([^"']+)/.exec(tag)?.[1], scope)
    }
    for (const [, name] of text.matchAll(assignedVariable)) add(name, 'request')
  }
  return names
})
