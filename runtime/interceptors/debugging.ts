import { inspect } from 'node:util'
import type { Context } from '../core/context.js'
import { BadRequestError } from '../http/errors.js'
import { describeRun } from './logging.js'

type Section = readonly [name: string, text: string]

/** Replaces the response with what the action ended up with, if the parameter `debug` asks for that. */
export function showDebugInformation(context: Context, resultCode: string): string {
  const mode = context.parameters.get('debug')
  if (mode === 'command') throw new BadRequestError(400, 'No expression is evaluated at run time. Use debug=browser.')
  if (mode !== 'xml' && mode !== 'browser' && mode !== 'console') return resultCode
  const sections = describe(context, resultCode)
  context.response.clear()
  context.response.statusCode = 200
  if (mode === 'xml') context.response.render(toXml(sections), 'text/xml;charset=UTF-8')
  else context.response.render(toPage(describeRun(context), sections), 'text/html;charset=UTF-8')
  return resultCode
}

function describe(context: Context, resultCode: string): Section[] {
  const { context: _context, ...fields } = context.action as Record<string, unknown>
  const { actionErrors, actionMessages, fieldErrors } = context.action as Record<string, unknown>
  const session = context.exchange.application.sessions && context.session
  const values = {
    result: resultCode,
    parameters: new Map(context.parameters),
    action: fields,
    model: context.model,
    actionErrors,
    actionMessages,
    fieldErrors,
    request: context.attributes,
    session: session && new Map([...session.keys()].map((key) => [key, session.get(key)])),
    application: context.application,
  }
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, inspect(value, { depth: 4 })])
}

const escapeText = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)

function toXml(sections: readonly Section[]): string {
  return `<debug>\n${sections.map(([name, text]) => `  <${name}>${escapeText(text)}</${name}>\n`).join('')}</debug>\n`
}

function toPage(title: string, sections: readonly Section[]): string {
  return `<!doctype html>
<html lang="en">
<title>${escapeText(title)}</title>
<style>
  :root { color-scheme: light dark; font-family: system-ui, sans-serif }
  body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
  h2 { font-size: 1rem; margin-bottom: 0.25rem }
  pre { margin: 0; padding: 0.75rem; border-radius: 6px; background: #8882; overflow: auto }
</style>
<h1>${escapeText(title)}</h1>
${sections.map(([name, text]) => `<h2>${name}</h2><pre>${escapeText(text)}</pre>`).join('\n')}
`
}
