import { assert, test } from '#test'
import { action, application, ref } from './application.js'

const chained = (name: string, type: string, next: string) =>
  `<action name="${name}" class="app.${type}"><result type="chain">${next}</result></action>`

const app = application({
  constants: { 'struts.chaining.copyMessages': 'true' },
  results: ['success', 'stopped', 'input', 'edit', 'chosen', 'chosen-late'],
  actions: [
    action('prepared', 'Prepared', '', 'save'),
    action(
      'preparedDoFirst',
      'Prepared',
      ref('prepare', { firstCallPrepareDo: 'true', alwaysInvokePrepare: 'false' }),
      'save',
    ),
    action('preparedExcluded', 'Prepared', ref('prepare', { excludeMethods: 'sa*' }), 'save'),
    action('aware', 'Aware'),
    '<action name="driven" class="app.Driven"><result>/name.jsp</result></action>',
    `<action name="refreshed" class="app.Driven">${ref('modelDriven', { refreshModelBeforeResult: 'true' })}<result>/name.jsp</result></action>`,
    chained('first', 'First', 'middle'),
    chained('middle', 'Last', 'last'),
    action('last', 'Last'),
    chained('firstExcluded', 'First', 'lastExcluded'),
    action('lastExcluded', 'Last', ref('chain', { excludes: 'colour' })),
    chained('sealed', 'Sealed', 'last'),
    chained('fromModel', 'Driven', 'last'),
    action('hooked', 'Hooked', ref('params') + ref('annotationWorkflow')),
    action('hookless', 'Hooked'),
    action('failing', 'Failing'),
    action('failingEdit', 'Failing', '', 'save'),
    action('failingChosen', 'Failing', '', 'list'),
    action('failingAware', 'FailingAware'),
    `<action name="ajax" class="app.Checked">${ref('jsonValidationWorkflowStack')}<result type="jsonActionRedirect">last</result></action>`,
    action('watched', 'Last', ref('logger') + ref('timer', { logLevel: 'WARN', logCategory: 'slow' }) + ref('noop')),
    action('profiled', 'Prepared', ref('profiling') + ref('prepare') + ref('params'), 'save'),
    '<action name="plain" class="app.Plain"><result type="json"/></action>',
  ],
  imports: `After, Before, BeforeResult, InputConfig, type ActionContext, type ActionRequest, type ActionResponse,
    type ApplicationAware, type ModelDriven, type Parameters, type ParametersAware, type Preparable, type RequestAware,
    type ServletRequestAware, type ServletResponseAware, type Session, type SessionAware, type Unchainable,
    type ValidationErrorAware, type ValidationWorkflowAware`,
  classes: {
    Prepared: `implements Preparable {
      trace: string[] = []
      async prepare(context: ActionContext) { await null; this.trace.push(context.actionName) }
      prepareSave() { this.trace.push('prepareSave') }
      prepareDoSave() { this.trace.push('prepareDoSave') }
      save() { return 'success' }
    }`,
    Aware: `implements SessionAware, ServletRequestAware, ServletResponseAware, ParametersAware, RequestAware, ApplicationAware {
      seen: string[] = []
      withSession(session: Session) { session.set('a', 'session'); this.seen.push(String(session.get('a'))) }
      setServletRequest(request: ActionRequest) { this.seen.push(request.path) }
      withServletResponse(response: ActionResponse) { response.setHeader('x-aware', 'yes') }
      setParameters(parameters: Parameters) { this.seen.push(parameters.get('q') ?? '') }
      setRequest(scope: Map<string, unknown>) { this.seen.push('request ' + scope.has('a')) }
      withApplication(scope: Map<string, unknown>) { scope.set('a', 1) }
    }`,
    Driven: `implements ModelDriven<{ name: string }> {
      private person = { name: 'old' }
      getModel() { return this.person }
      override execute() { this.person = { name: 'new' }; return 'success' }
    }`,
    First: `{
      name: string | null = null
      count = 'many'
      getColour() { return 'red' }
      override execute() { this.addActionMessage('hello'); return 'success' }
    }`,
    Sealed: `implements Unchainable { colour = 'secret' }`,
    Last: `{
      name = 'own'
      colour = 'own'
      count = 0
    }`,
    Hooked: `{
      stop: Param<boolean> = false
      trace: string[] = []
      @Before second() { this.trace.push('second'); return this.stop ? 'stopped' : undefined }
      @Before({ priority: 20 }) async first() { await null; this.trace.push('first') }
      @BeforeResult() beforeResult() { this.trace.push('beforeResult') }
      @After after() { this.context.response.setHeader('x-after', String(this.context.response.hasBody)) }
      override execute() { this.trace.push('execute'); return 'success' }
    }`,
    Failing: `implements Preparable {
      prepare() { this.addActionError('no') }
      @InputConfig({ resultName: 'edit' }) save() { return 'success' }
      @InputConfig({ methodName: 'choose' }) list() { return 'success' }
      choose() { return 'chosen' }
    }`,
    FailingAware: `implements ValidationWorkflowAware, ValidationErrorAware {
      validate() { this.addActionError('no') }
      getInputResultName() { return 'chosen' }
      actionErrorOccurred(name: string) { return name + '-late' }
    }`,
    Checked: `{
      name: Param<string> = ''
      validate() { if (!this.name) this.addFieldError('__proto__', 'say "something"') }
    }`,
    Plain: `{ a: Param<string> = ''; b: Param<string> = '' }`,
  },
  files: { 'webapp/name.jsp': '<%@ taglib prefix="s" uri="/struts-tags" %><s:property value="name"/>' },
})

test('the generated code passes the type check, and the build says what will not act', async () => {
  assert.equal(await app.typeErrors(), '')
  assert.equal(await app.diagnosticNames(), ['mark_without_interceptor', 'uncopied_property'])
})

test('prepare calls the method for this action method, then prepare()', async () => {
  assert.equal((await app.fields('/prepared')).trace, ['prepareSave', 'prepared'])
  assert.equal((await app.fields('/preparedDoFirst')).trace, ['prepareDoSave'])
  assert.equal((await app.fields('/preparedExcluded')).trace, [])
})

test('servletConfig calls withX and setX', async () => {
  const response = await app.get('/aware?q=asked')
  assert.equal(response.json().fields.seen, ['/aware', 'asked', 'session', 'request false'])
  assert.is(response.headers['x-aware'], 'yes')
})

test('modelDriven keeps the first model unless told to refresh it', async () => {
  assert.is((await app.get('/driven')).text, 'old')
  assert.is((await app.get('/refreshed')).text, 'new')
})

test('chain copies what fits, and each message once', async () => {
  assert.equal(await app.fields('/first'), { name: 'own', colour: 'red', count: 0 })
  assert.equal((await app.get('/first')).json().messages, ['hello'])
  assert.is((await app.fields('/firstExcluded')).colour, 'own')
  assert.is((await app.fields('/sealed')).colour, 'own')
  assert.is((await app.fields('/fromModel')).name, 'old')
})

test('annotationWorkflow runs hooks by priority, around the result', async () => {
  const response = await app.get('/hooked')
  assert.equal(response.json().fields.trace, ['first', 'second', 'execute', 'beforeResult'])
  assert.is(response.headers['x-after'], 'true')
  assert.equal((await app.fields('/hooked?stop=true')).trace, ['first', 'second', 'beforeResult'])
})

test('workflow lets the action choose its input result', async () => {
  const codes = { failing: 'input', failingEdit: 'edit', failingChosen: 'chosen', failingAware: 'chosen-late' }
  for (const [name, resultCode] of Object.entries(codes)) assert.is(await app.resultOf(`/${name}`), resultCode)
})

test('jsonValidation answers a script with errors, with nothing, or with the target of the redirect', async () => {
  const ask = async (query: string) => {
    const response = await app.get(`/ajax?struts.enableJSONValidation=true&${query}`)
    return [response.status, response.text]
  }
  assert.equal(await ask(''), [400, '{"fieldErrors":{"__proto__":["say \\"something\\""]}}'])
  assert.equal(await ask('name=a&struts.validateOnly=true'), [200, '{}'])
  assert.equal(await ask('name=a'), [200, '{"location":"/last.action"}'])
  assert.is((await app.get('/ajax?name=a')).status, 302)
})

test('logger and timer write to the log', async () => {
  await app.get('/watched')
  assert.match(await app.logged('Action started'), '"action":"/watched!execute"')
  assert.match(await app.logged('Action finished'), '"resultCode":"success"')
  assert.match(await app.logged('Action timed'), /"level":"warn".*"milliseconds":[\d.]+,"category":"slow"/)
})

test('profiling times each inner step of a request that asks', async () => {
  assert.is((await app.get('/profiled')).headers['server-timing'], undefined)
  const timing = (await app.get('/profiled?profiling=true')).headers['server-timing']
  assert.match(timing ?? '', /^total;dur=[\d.]+, prepare;dur=[\d.]+, action;dur=[\d.]+$/)
  assert.match(
    await app.logged('Action profiled'),
    /"step":"prepare","milliseconds":[\d.]+,"inner":\[\{"step":"action"/,
  )
})

test('an action with two strings gets no code for what cannot affect it', async () => {
  const alone = application({
    results: [],
    actions: ['<action name="plain" class="app.Plain"><result type="json"/></action>'],
    classes: { Plain: "{ a: Param<string> = ''; b: Param<string> = '' }" },
  })
  const chain = /export function plain\(.*?\n}/s.exec(await alone.generated())?.[0] ?? ''
  const steps = [...chain.matchAll(/\/\/ (\w+)$/gm)].map(([, name]) => name)
  assert.equal(steps, ['params', 'fetchMetadata'])
  assert.not.match(chain, 'await')
})

test('a production build has no debugging', async () => {
  assert.equal((await app.get('/plain?a=1&debug=xml')).json(), { a: '1', b: '' })
})
