import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'
import { Compiler } from '../../generator/compiler.js'
import { resolveOptions } from '../../generator/project/options.js'

const inPackage = (actions, constants = '') =>
  strutsXml(`${constants}<package name="shop" namespace="/" extends="json-default">
    <global-results><result type="json"/><result name="input" type="json"/></global-results>
    ${actions}
  </package>`)

const action = (name, members, heritage = '') => `
  import { ActionSupport, type Param, type UploadedFile } from 'gusset'
  import type { Repository } from './Repository.js'
  export class ${name} extends ActionSupport ${heritage} { ${members} }`

const repository = { 'src/shop/Repository.ts': "export class Repository { url = ''; find() {} }" }

test('mistakes in binding and in data results are reported, each with its cause', async () => {
  const project = createProject({
    ...repository,
    'src/struts.xml': inPackage(
      `<action name="a" class="shop.Unbindable"/>
      <action name="b" class="shop.Converted"/>
      <action name="c" class="shop.Plain"><param name="aliases">#{ name : 'x' }</param></action>
      <action name="d" class="shop.Plain"><param name="aliases">#{ 'n' : 'nome' }</param></action>
      <action name="e" class="shop.Files"><interceptor-ref name="basicStack"/></action>
      <action name="f" class="shop.Plain"><result type="json"><param name="enableSMD">true</param></result></action>
      <action name="g" class="shop.Plain"><result type="stream"><param name="inputName">dat</param></result></action>`,
      '<constant name="struts.i18n.encoding" value="klingon"/>',
    ),
    'src/shop/Unbindable.ts': action(
      'Unbindable',
      `run: Param<() => void> = () => {}
      anything: Param<unknown>
      readonly fixed: Param<string> = ''
      flat: Param<{ name: string }[], 1> = []
      link: Param<URL | null> = null`,
    ),
    'src/shop/Converted.ts': action('Converted', "a: Param<string> = ''; b: Param<number> = 0"),
    'src/shop/Converted-conversion.properties': 'a=shop.Uper\nb=shop.Upper\nbb=shop.Upper',
    'src/shop/Upper.ts': 'export class Upper { convertFromString(text: string) { return text } }',
    'src/shop/Plain.ts': action('Plain', "name: Param<string> = ''; data = Buffer.from('')"),
    'src/shop/Files.ts': action('Files', 'photo?: UploadedFile'),
  })
  const diagnostics = (await project.diagnostics()).map(({ name, message, fix }) => `${name}: ${message} ${fix}`)
  const expected = [
    /^unbindable_param: .*Unbindable.run: its type cannot be made from text/,
    /^unbindable_param: .*Unbindable.anything: its type/,
    /^unbindable_param: .*Unbindable.fixed: it is read-only/,
    /^unbindable_param: .*Unbindable.flat: nothing within a depth of 1/,
    /^unbindable_param: .*Unbindable.link: .*name a converter/,
    /^unknown_converter: "shop.Uper".*Did you mean "shop.Upper"/,
    /^unsuitable_converter: .*shop.Upper.*"b"/,
    /^unknown_converted_property: Converted has no property "bb"/,
    /^invalid_aliases/,
    /^unbindable_target: .*"nome".*Did you mean "name"/,
    /^uploads_not_received: Files/,
    /^json_rpc_unsupported/,
    /^missing_stream: .*Did you mean "data"/,
    /^unsuitable_request_setting: .*klingon/,
  ]
  for (const pattern of expected) {
    assert.is(diagnostics.filter((line) => pattern.test(line)).length, 1, `${pattern} in\n${diagnostics.join('\n')}`)
  }
})

const login = createProject({
  ...repository,
  'src/struts.xml': inPackage('<action name="login" class="shop.Login"/>'),
  'src/shop/Login.ts': action('Login', "name: Param<string> = ''; password: Param<string> = ''"),
})

test('two strings under defaultStack cost one call, and nothing for dev builds', async () => {
  const generated = Object.values(await login.generate()).join('\n')
  assert.is(generated.match(/bindParameters\(/g)?.length, 1)
  assert.not.match(
    generated,
    /expandMarkers|multiselect|dateTime|acceptFiles|addConversionErrors|Mapping(Parameters)|explainDropped/,
  )
  assert.not.match(generated, /fileMultipart|await/)
})

test('a dev build is told how far each property is open, to explain what it drops', async () => {
  const { modules } = await new Compiler(resolveOptions({ dir: login.dir }).layout).compile({ isDev: true })
  const rules = [...modules].find(([path]) => /^classes.*Login/.test(path))[1]
  assert.match(rules, 'dropped: explainDropped(')
  assert.match(rules, "['password', Infinity]")
  assert.match(rules, "['actionErrors', -1]")
})
