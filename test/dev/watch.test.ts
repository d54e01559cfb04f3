import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { context } from 'esbuild'
import fc from 'fast-check'
import { assert, test } from '#test'
import { createProject, jsp, readTree, strutsXml } from '#test/project'
import { until } from '#test/server'
import { Compiler } from '../../generator/compiler.js'
import { esbuildPlugin, watch } from '../../generator/index.js'
import { resolveOptions } from '../../generator/project/options.js'
import { LiveProject } from '../../generator/watch/live-project.js'

const xml = (extra = '') =>
  strutsXml(`<package name="p" namespace="/" extends="json-default">
    <global-results><result name="input">/WEB-INF/a.jsp</result></global-results>
    <action name="a" class="app.A"><result>/WEB-INF/a.jsp</result></action>
    <action name="w*" class="app.{1}"><result type="json"/></action>${extra}</package>`)
const action = (name, fields = '') => `import { type Param } from 'gusset'
  import { Base } from './Base.js'
  import type { Item } from '../../lib/item.js'
  export class ${name} extends Base { item: Param<Item | null> = null; ${fields} }`
const base = (fields) => `import { ActionSupport } from 'gusset'\nexport class Base extends ActionSupport { ${fields} }`

// The first version of each file is the start; null removes it, and the last is often broken.
const versions = {
  'src/struts.xml': [
    xml(),
    xml('<action name="b" class="app.A" method="input"/>'),
    xml('<include file="more.xml"/>'),
    '<struts><package>',
  ],
  'src/struts.properties': [null, 'struts.action.extension=do', 'struts.custom.i18n.resources=texts', 'a=\\u12'],
  'src/texts.properties': [null, 'title=Title {0}', 'title=${title}'],
  'config/struts.properties': [null, 'struts.ui.theme=simple'],
  'src/app/A.ts': [
    action('A'),
    action('A', 'count: Param<number> = 0'),
    action('A', 'async execute() { return "other" }'),
    'export class A {',
  ],
  'src/app/B.ts': [null, action('B'), action('Renamed')],
  'src/app/Base.ts': [base('title = ""'), base('title = 0'), base('get title() { return [""] }')],
  'src/app/A-validation.xml': [
    null,
    '<validators><field name="item"><field-validator type="required"><message key="title"/></field-validator></field></validators>',
    '<validators>',
  ],
  'lib/item.ts': ['export interface Item { name: string }', 'export interface Item { name: number; size: "s" | "m" }'],
  'webapp/WEB-INF/a.jsp': [
    jsp('${title} ${item.name}<%@ include file="part.jspf" %>'),
    jsp('<s:textfield name="item.name"/>'),
    null,
    jsp('<s:if>'),
  ],
  'webapp/WEB-INF/part.jspf': ['part', '<s:text name="title"/>', null],
  'webapp/site.css': [null, 'b{}'],
  'tsconfig.json': [null, '{ "compilerOptions": { "module": "nodenext", "exactOptionalPropertyTypes": true } }'],
}
const start = Object.fromEntries(
  Object.entries(versions).flatMap(([path, [text]]) => (text === null ? [] : [[path, text]])),
)

function save({ dir }, path, text) {
  const file = join(dir, path)
  if (text === null) return rmSync(file, { force: true })
  mkdirSync(join(file, '..'), { recursive: true })
  writeFileSync(`${file}~`, text)
  renameSync(`${file}~`, file)
}

test('after any sequence of edits, the output and the diagnostics are those of a cold build', async () => {
  const project = createProject(start)
  const live = new LiveProject({ dir: project.dir })
  await live.generate({})
  const edit = fc.constantFrom(
    ...Object.entries(versions).flatMap(([path, texts]) => texts.map((text) => [path, text])),
  )
  let successes = 0
  for (const [step, edits] of fc
    .sample(fc.array(edit, { minLength: 1, maxLength: 3 }), { seed: 7, numRuns: 24 })
    .entries()) {
    if (step % 3 === 2)
      for (const path of ['src/struts.xml', 'src/app/A.ts', 'src/struts.properties', 'src/app/A-validation.xml'])
        save(project, path, versions[path][1])
    for (const [path, text] of edits) save(project, path, text)
    live.refresh()
    const warm = await live.generate({})
    const cold = await new Compiler(resolveOptions({ dir: project.dir }).layout).compile()
    assert.equal([warm.diagnostics, [...warm.modules]], [cold.diagnostics, [...cold.modules]], `step ${step}`)
    if (warm.succeeded) assert.equal(readTree(join(project.dir, 'generated')), Object.fromEntries(cold.modules))
    successes += Number(warm.succeeded)
  }
  assert.ok(successes >= 5 && successes < 24, `${successes} builds succeeded`)
})

test('the watcher follows saves, imported types, broken files and a folder that is swapped, and not its own output', async () => {
  const project = createProject(start)
  const builds = []
  const watcher = await watch({ dir: project.dir, onBuild: (outcome) => builds.push(outcome) })
  const routesHave = (text) =>
    until(
      () => project.read('generated/routes.ts').includes(text),
      () => text,
    )
  try {
    save(project, 'lib/item.ts', versions['lib/item.ts'][1])
    await routesHave('size?')
    save(project, 'src/struts.xml', '<struts')
    await until(() => builds.at(-1).succeeded === false)

    // As a switch of branch does it.
    rmSync(join(project.dir, 'src'), { recursive: true })
    project.write({ ...start, 'src/app/B.ts': action('B') })
    await routesHave("'/wB'")
    renameSync(join(project.dir, 'src/app/B.ts'), join(project.dir, 'src/app/C.ts'))
    save(project, 'src/app/C.ts', action('C'))
    await routesHave("'/wC'")

    await new Promise((resume) => setTimeout(resume, 500))
    const count = builds.length
    project.write({ 'data.log': 'not a source' })
    await new Promise((resume) => setTimeout(resume, 500))
    assert.is(builds.length, count)
  } finally {
    await watcher.close()
  }
})

test("the esbuild plugin generates, watches views, and reports as esbuild's own messages", async () => {
  const project = createProject({ ...start, 'main.ts': "export { fetch } from './generated/app.js'" })
  const results = []
  const record = { name: 'record', setup: (build) => build.onEnd((result) => void results.push(result)) }
  const options = {
    absWorkingDir: project.dir,
    entryPoints: ['main.ts'],
    bundle: true,
    platform: 'node',
    write: false,
    logLevel: 'silent',
  }
  const builder = await context({ ...options, format: 'esm', plugins: [esbuildPlugin(), record] })
  try {
    await builder.watch()
    await until(() => results.length > 0)
    save(project, 'webapp/WEB-INF/part.jspf', 'a new part')
    await until(() => results.at(-1).outputFiles?.[0]?.text.includes('a new part'))
    save(project, 'src/struts.xml', xml('<action name="x" class="app.Z"/>'))
    await until(() => results.at(-1).errors.length > 0)
    const [{ text, location }] = results.at(-1).errors
    assert.equal([text.split(':')[0], location.file, location.line], ['unknown_class', 'src/struts.xml', 6])
  } finally {
    await builder.dispose()
  }
})
