import { assert, test } from '#test'
import { createApplication } from './fixture.js'

// Each line is an expression, then ` => `, then what it prints.
const ognl = {
  paths: `
    owner.name => Ann
    Title => Team
    owner.secret => kept
    owner.adult => true
    owner.getName() => Ann
    owner.friend.friend.name =>
    people[1]['name'] => Bob
    people[9].name =>
    scores.ann + scores['bob'] => 8
    byId['1'] => one
    labels.yes => Ja
    tags[1] => b
    top.title => Team
    [0].title => Team
    #root.title => Team
    #action.title => Team
    size => LARGE
    colours => [red, green, blue]
    scores => {ann=3, bob=5}
    when => 3/4/21
    cents => 1.50
    cents + 1 => 151
    0.0000001 => 0.0000001`,
  nulls: `
    nobody.age == null =>
    'a' + nobody.name =>
    nobody == null or nobody.age gt 5 => true
    nobody != null and nobody.age gt 5 => false
    active ? nobody.name : 'no' =>
    'is ' + text => is null
    maybe lt 1 => true
    maybe == 0 => false
    none.size() =>
    text.trim().length() =>
    owner.greet(nobody) =>
    text || 'fallback' => fallback`,
  numbers: `
    -7 / 2 => -3
    7 / 2.0 => 3.5
    count / 0 =>
    count * price => 7.5
    1 + 2 + ' apples' => 3 apples
    '12' + 3 => 123
    '12' * 2 => 24
    - -count => 3
    6 & 3 | 1 shl 3 => 10
    0x10 + 1L => 17
    amount * count => 59.70
    amount + 0.1 => 20.00
    amount / 3 => 6.63
    amount gt '9.5' => true
    amount == 19.9 => true
    huge + 2 => 9007199254740995
    huge == 9007199254740992 => false
    #session.visits + 1 => 3
    #session.visits * 7 / 4.0 => 3.5
    either + 1 => 8`,
  comparisons: `
    count == '3.0' => true
    count == 'three' => false
    title lt 'Zoo' => true
    active == 'true' => true
    owner.role == 'ADMIN' => true
    size == 'LARGE' => true
    size == @demo.Size@SMALL => false
    size in {'SMALL', 'LARGE'} => true
    state != 'closed' => true
    when == new java.util.Date(when.time) => true
    when lt new java.util.Date() => true
    'pink' not in colours => true
    owner instanceof demo.Person => true
    title instanceof java.lang.String => true
    1 == 2 => false`,
  methods: `
    add(count, '4') + add(1) => 9
    describe('LARGE', 'a', 1) => 1a1
    title.substring(1, 3).toUpperCase() => EA
    title.equalsIgnoreCase('TEAM') => true
    title.replace('e', '$0') => T$0am
    title.replaceAll('[ea]', '($0)') => T(e)(a)m
    title.matches('T.') => false
    'a,b,,'.split(',').length => 2
    'a.b.c'.split('[.]', 2)[1] => b.c
    colours.get(1) + colours.indexOf('blue') => green2
    colours.subList(0, 2).size => 2
    tags.contains('a') => true
    scores.containsKey('ann') and !scores.isEmpty => true
    scores.keySet() => [ann, bob]
    labels.values() => [Ja]
    size.name() + size.ordinal() => LARGE1
    price.intValue() => 2
    when.year + 1900 => 2021
    title.class.simpleName => String`,
  collections: `
    people.{name} => [Ann, Bob, Cy]
    people.{? age gt count * 6}.{#this.name} => [Ann, Cy]
    people.{^ adult}[0].name + people.{$ adult}[0].name => AnnCy
    people.{colours.{length()}}[0] => [3, 5, 4]
    #{'one': 1, 'two': 2}.two => 2
    {}.size + new int[4].length => 4
    new String[]{'a', 'b'}[1] => b`,
  statics: `
    @demo.Person@ADULT / 4 => 4
    @demo.Person@initial(title) => T
    @demo.Role@ADMIN => ADMIN
    @demo.Size@values() => [SMALL, LARGE]
    @demo.Size@valueOf('SMALL') == size => false
    @@max(count, 9) + @java.lang.Integer@parseInt('12') => 21
    new demo.Person('Zed', 4).age => 4
    new java.text.SimpleDateFormat('yyyy/MM').format(when) => 2021/03`,
  assignments: `
    #n = 4, #n + 1 => 5
    owner.age = '31', owner.age + 1 => 32
    #session.seen = true, #session.seen => true`,
  scopes: `
    #session.user.role.name() => ADMIN
    #session['visits'] => 2
    #session.containsKey('user') => true
    #request.boss.name + #boss.age => Ann30
    #request.title => Team
    #application.motto => Go
    #attr.motto + #attr.visits => Go2
    #parameters.q => one
    #parameters.q[1] => two
    #parameters.q == 'one' => true`,
  'values of unknown type': `
    anything.rows[0].secret => kept
    anything.rows.{name} => [Di, Ed]
    anything.rows.size() + anything.rows.size => 4
    anything.rows.get(1).getName().substring(1) => d
    anything.rows[0].isAdult() => false
    anything.run() => ran
    anything.run =>
    anything.constructor =>
    anything.__proto__ =>
    anything.toString() => [object Object]`,
}

const el = {
  operators: `
    7 / 2 => 3.5
    7 mod 4 + '2' => 5
    title += count => Team3
    maybe + 1 => 1
    maybe lt 1 => false
    nobody.age == null => true
    empty none and empty text and not empty scores => true
    size eq 'LARGE' ? 'big' : 'small' => big
    active ? title : fn:length(title) => Team
    [1, 2][1] + {'a': 3}.a => 5
    none.contains('x') =>`,
  'implicit objects': `
    param.q += paramValues.q[1] => onetwo
    header['X-Demo'] => yes
    cookie.taste.value => sweet
    user.name += sessionScope.visits += visits => Ann22
    requestScope.boss.name += boss.age += applicationScope.motto => Ann30Go
    pageContext.request.contextPath =>
    pageContext.request.scheme += pageContext.request.getMethod() => httpGET
    pageContext.request.serverName => 127.0.0.1
    pageContext.request.getParameter('q') => one
    pageContext.request.locale => en_US`,
  functions: `
    fn:length(colours) + fn:length(title) + fn:length(none) => 7
    fn:substring(title, -1, 2) += fn:substring(title, 2, -1) => Team
    fn:substringBefore(title, 'a') += fn:substringAfter(title, 'z') => Te
    fn:join(fn:split('a, b;c', ',; '), '-') => a-b-c
    fn:replace(title, 'e', 'ee') => Teeam
    fn:containsIgnoreCase(title, 'EA') and fn:startsWith(title, 'T') => true
    fn:toUpperCase(text) =>
    fn:escapeXml('<b>') => &lt;b&gt;`,
}

const conditions = `
  nobody.age != 5 => false
  nobody.name == null => false
  nobody.name != null or active => false
  active or nobody.adult => true
  owner.name == 'Ann' and owner.friend.name != null => false
  title => false
  'true' => true
  count => true
  flag => false
  !flag => true
  @demo.Size@SMALL => true`

const casesOf = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split(' =>').map((side) => side.trim()))

const groups = [
  ...Object.entries(ognl).map(([name, table]) => [
    `OGNL: ${name}`,
    table,
    (source) => `<s:property value="${source}"/>`,
  ]),
  ...Object.entries(el).map(([name, table]) => [`EL: ${name}`, table, (source) => `\${${source}}`]),
  ['OGNL: conditions', conditions, (source) => `<s:if test="${source}">true</s:if><s:else>false</s:else>`],
]

const views = groups.map(([, table, tag], index) => [
  `group${index}`,
  casesOf(table)
    .map(([source]) => tag(source))
    .join('\n'),
])

const project = createApplication({
  ...Object.fromEntries(views),
  narrowing: `
    <s:if test="nobody == null"><s:property value="nobody.name"/>
      <s:if test="count == 3"><s:if test="count == 4">four</s:if><s:else>three</s:else></s:if>
      <s:if test="state == 'open'"><s:if test="state == 'closed'">never</s:if></s:if>
    </s:if>`,
  chosen: ['owner', 'labels', 'anything', '#request.boss', 'title']
    .map((owner) => `[<s:property value="${owner === 'title' ? 'title.split(text).length' : `${owner}[text]`}"/>]`)
    .join(''),
  echo: '<s:property value="text"/>|${param.text}|${header.echo}|<s:property value="%{text}"/>',
})

let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server?.stop())

for (const [index, [name, table]] of groups.entries()) {
  test(name, async () => {
    const { status, text } = await server.get(`/show-group${index}.action?q=one&q=two`, {
      'x-demo': 'yes',
      cookie: 'taste=sweet',
    })
    assert.is(status, 200, server.output().slice(-500))
    const cases = casesOf(table)
    const printed = text.split('\n')
    assert.equal(
      cases.map(([source], line) => `${source} => ${printed[line]}`),
      cases.map((pair) => pair.join(' => ')),
    )
  })
}

test('none of these is warned of, and all pass tsc --strict without any', async () => {
  assert.equal(
    (await project.diagnostics()).map(({ message }) => message),
    [],
  )
  assert.is(await project.typecheck(), '')
  assert.not.match(Object.values(await project.generate()).join(''), /\bany\b/)
})

test('a test does not narrow the types of what it guards', async () => {
  assert.is((await server.get('/show-narrowing.action')).text.trim(), 'three')
})

test('a name is found on an action that chained to this one, unless this one has it', async () => {
  assert.is((await server.get('/first.action')).text, 'first Team X')
  assert.is((await server.get('/second.action')).text, ' Team ')
})

test('text from the request selects data, and never a prototype, a function or a pattern', async () => {
  const chosen = async (name) => (await server.get(`/show-chosen.action?text=${name}`)).text
  assert.is(await chosen('name'), '[Ann][][][][1]')
  assert.is(await chosen('yes'), '[][Ja][][][1]')
  for (const name of ['constructor', '__proto__', 'toString', 'run', 'greet', '.', '(']) {
    assert.is(await chosen(name), '[][][][][1]', name)
  }
})

test('expression syntax in a parameter or a header stays text', async () => {
  for (const text of ['%{1+1}', '${title}', '#session.user', '@demo.Person@ADULT']) {
    const response = await server.get(`/show-echo.action?text=${encodeURIComponent(text)}`, { echo: text })
    assert.is(response.text, [text, text, text, text].join('|'))
  }
})
