import { assert, test } from '#test'
import { Compiler } from '../../generator/compiler.js'
import { createApplication } from './application.js'

const project = createApplication({ a: '${title}\n<s:if test="count">\n${broken}</s:if><s:debug/>' })
const layout = {
  root: project.dir,
  sourceRoots: ['src'],
  webRoot: 'webapp',
  config: undefined,
  out: 'dist',
  generated: 'generated',
}
const compiler = new Compiler(layout)
const generated = async (isDev) => (await compiler.compile({ isDev })).modules.get('views/WEB-INF/pages/a.jsp.ts') ?? ''

test('under gusset dev, each expression follows a comment with its line', async () => {
  const source = await generated(true)
  const lineOf = (text) =>
    source
      .slice(0, source.indexOf(text))
      .match(/(?<=\/\/ webapp\/WEB-INF\/pages\/a\.jsp:)\d+/g)
      ?.at(-1)
  assert.equal(['action.title', 'action.count', 'action.broken'].map(lineOf), ['1', '2', '3'])
  assert.match(source, 'describeStack')
})

test('a build has neither those comments nor the value stack', async () => {
  assert.not.match(await generated(false), /a\.jsp:\d|describeStack/)
})
