import fc from 'fast-check'
import { assert, test } from '#test'
import { importBundled } from '#test/import-bundled'
import { createProject, strutsXml } from '#test/project'

const escapeXml = (text) => text.replace(/[<&"\n\r\t]/g, (character) => `&#${character.charCodeAt(0)};`)
const word = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength })
const namespaces = ['', '/', '/a', '/a/b', '/b']
const where = `import type { ActionContext } from 'gusset'
  export class Where { label = ''; execute({ response, namespace }: ActionContext) { response.end(namespace + ' ' + this.label) } }`

const configuration = fc.record({
  isFull: fc.boolean(),
  fallsBack: fc.boolean(),
  packages: fc.uniqueArray(
    fc.record({
      namespace: fc.constantFrom(...namespaces),
      names: fc.uniqueArray(
        word('ab_*', 4).filter((name) => !name.includes('**')),
        { minLength: 1, maxLength: 6 },
      ),
      hasDefault: fc.boolean(),
    }),
    { minLength: 2, selector: ({ namespace }) => namespace },
  ),
})

/** The default mapper as the manual tells it, with no table and no index. */
function referenceAnswer({ isFull, fallsBack, packages }, folder, name) {
  const fits = (pattern) => new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name)
  const find = (namespace) => {
    const { names = [], hasDefault } = packages.find((each) => each.namespace === namespace) ?? {}
    const wild = names.find(
      (each) => each.includes('*') && (fits(each) || (/..\*$/.test(each) && fits(each.slice(0, -2)))),
    )
    const found = names.includes(name) ? name : (wild ?? (hasDefault ? 'default' : undefined))
    return found && `${namespace}#${found}`
  }
  const declared = packages.map(({ namespace }) => namespace)
  const prefix = declared
    .filter((each) => each.length > 1 && `${folder}/`.startsWith(`${each}/`))
    .sort()
    .at(-1)
  const namespace = folder === '' ? '/' : isFull ? folder : (prefix ?? (declared.includes('/') ? '/' : ''))
  const found = find(namespace) ?? (namespace === '/' || fallsBack ? find('') : undefined)
  return found ? `${namespace} ${found}` : 404
}

test('the generated table agrees with a reference mapper', async () => {
  const urls = fc.sample(fc.tuple(fc.constantFrom('', '/a', '/a/b', '/a/x', '/b', '/x'), word('ab_', 5)), {
    seed: 1,
    numRuns: 300,
  })
  for (const config of fc.sample(configuration, { seed: 2, numRuns: 10 })) {
    const packages = config.packages.map(({ namespace, names, hasDefault }, index) => {
      const actions = [...names, ...(hasDefault ? ['default'] : [])].map(
        (name) => `<action name="${name}" class="Where"><param name="label">${namespace}#${name}</param></action>`,
      )
      return `<package name="p${index}" namespace="${namespace}" extends="struts-default">${hasDefault ? '<default-action-ref name="default"/>' : ''}${actions.join('')}</package>`
    })
    const project = createProject({
      'src/Where.ts': where,
      'src/struts.xml': strutsXml(`<constant name="struts.mapper.alwaysSelectFullNamespace" value="${config.isFull}"/>
        <constant name="struts.actionConfig.fallbackToEmptyNamespace" value="${config.fallsBack}"/>${packages.join('\n')}`),
    })
    await project.generate()
    const { fetch } = await importBundled(project, "export * from './generated/app.js'")
    for (const [folder, name] of urls) {
      const response = await fetch(new Request(`http://localhost${folder}/${name}.action`))
      const answer = response.ok ? await response.text() : response.status
      assert.is(answer, referenceAnswer(config, folder, name), `${folder}/${name} in ${JSON.stringify(config)}`)
    }
  }
})

test('what url() writes, the mapper and the binder read back', async () => {
  const project = createProject({
    'src/Echo.ts': `import type { ActionContext, Param } from 'gusset'
      export class Echo {
        slug: Param<string> = ''; text: Param<string> = ''; amount: Param<number> = 0; when: Param<Date | null> = null; tags: Param<string[]> = []
        execute({ response }: ActionContext) { response.end(JSON.stringify(this)) }
      }`,
    'src/struts.xml': strutsXml(`<constant name="struts.patternMatcher" value="namedVariable"/>
      <package name="p" namespace="/größe" extends="struts-default"><action name="items/{slug}/x" class="Echo"/></package>`),
  })
  await project.generate()
  const { fetch, url } = await importBundled(
    project,
    "export * from './generated/app.js'; export * from './generated/routes.js'",
  )
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'%+&=?#;.!*{} '), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })),
  })
  const params = fc.record({
    slug: text.filter((slug) => !/^\.{0,2}$|[/\\]/.test(slug)),
    text,
    amount: fc.oneof(
      fc.integer().map((whole) => whole / 1000),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    ),
    when: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
    tags: fc.array(text),
  })
  const roundTrip = fc.asyncProperty(params, fc.constantFrom('en', 'de', 'hi'), async (sent, language) => {
    const request = new Request(`http://localhost${url('/größe/items/{slug}/x', sent)}`, {
      headers: { 'accept-language': language },
    })
    assert.is(await (await fetch(request)).text(), JSON.stringify(sent))
  })
  await fc.assert(roundTrip, { seed: 3, numRuns: 300 })
})

test('any text in the configuration gives code that compiles, and comes back as it was', async () => {
  const awkward = [
    "'",
    '"',
    '`',
    '\\',
    '*/',
    '//',
    '\n',
    '\u2028',
    '</script>',
    '__proto__',
    'constructor',
    'context',
    'action',
    'class',
    'table',
    '@ts-ignore',
    '😀',
    '../',
    ' ',
    '$',
    '0',
  ]
  const texts = fc.sample(fc.array(fc.constantFrom(...awkward), { minLength: 1, maxLength: 4 }), {
    seed: 4,
    numRuns: 60,
  })
  const cases = [...new Set([...awkward, ...texts.map((parts) => parts.join(''))].map((text) => text.trim()))].filter(
    Boolean,
  )
  const packages = cases.map((text, index) => {
    const value = escapeXml(text)
    return `<package name="${value}" namespace="/n${index}" extends="struts-default">
      <action name="${value}" class="Where"><result name="${value}" type="redirect"><param name="location">${value}</param><param name="${value}">${value}</param></result></action>
      <action name="plain" class="Where"><param name="label">${value}</param><exception-mapping exception="java.lang.Exception" result="${value}"/></action>
    </package>`
  })
  const project = createProject({
    'src/Where.ts': where
      .replace('ActionContext) {', 'ActionContext): string | undefined {')
      .replace('this.label)', 'this.label); return'),
    'src/struts.xml': strutsXml(packages.join('\n')),
  })
  await project.generate()
  assert.is(await project.typecheck(), '')
  const { fetch } = await importBundled(project, "export * from './generated/app.js'")
  for (const [index, text] of cases.entries()) {
    assert.is(await (await fetch(new Request(`http://localhost/n${index}/plain.action`))).text(), `/n${index} ${text}`)
  }
})
