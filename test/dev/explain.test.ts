import { join } from 'node:path'
import { assert, test } from '#test'
import { repository, runCli } from '#test/project'

const shop = join(repository, 'test/golden/shop')

test('explain shows the mapping, the stack, the parameters, the validators and the results, each with its place', async () => {
  const { status, stdout } = await runCli('explain', 'http://localhost:3000/shop/order_save.action?count=1', shop)
  assert.is(status, 0)
  const lines = [
    /action +src\/struts.xml:15 +"order_\*" in "\/shop"/,
    /method +src\/shop\/OrderAction.ts:12 +save\(\)/,
    / audit +src\/struts.xml:16 +label=orders/,
    /- prepare +defaultStack +src\/struts.xml:17 +no code: /,
    /count +src\/shop\/OrderAction.ts:6 +int/,
    /count +src\/shop\/OrderAction-validation.xml:3 +int +min=1/,
    /input +src\/struts.xml:18 +dispatcher +\/WEB-INF\/order.jsp/,
  ]
  for (const line of lines) assert.match(stdout, line)
})

test('explain says why a URL is not served, and what is near it', async () => {
  const { status, stdout } = await runCli('explain', '/stok.action', shop, '--json')
  const { kind, status: answer, near } = JSON.parse(stdout)
  assert.equal([status, kind, answer, near], [1, 'refused', 404, ['/shop/stock.action']])
})

test('--mermaid prints results and forms as a graph', async () => {
  assert.equal((await runCli('routes', shop, '--mermaid')).stdout.trim().split('\n'), [
    'flowchart LR',
    '  n0(["/shop/order_save"])',
    '  n1["/WEB-INF/order.jsp"]',
    '  n2(["/shop/stock"])',
    '  n0 -->|"input"| n1',
    '  n0 -->|"success"| n2',
    '  n1 -.-> n0',
  ])
})
