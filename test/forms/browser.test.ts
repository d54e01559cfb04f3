import { assert, test } from '#test'
import { browserTest } from '#test/browser'
import { jsp } from '#test/project'
import { projectOf } from './pages.js'

const project = projectOf({
  'lists.jsp': jsp(`<!doctype html><s:head/>
    <s:form action="sent" focusElement="sent_count">
      <s:textfield name="count" label="Count"/>
      <s:textarea name="text" label="Text"/>
      <s:optiontransferselect label="Colours" name="offered" list="colours" doubleName="picked" doubleList="{'black'}"
        doubleHeaderKey="-" doubleHeaderValue="Chosen"/>
      <s:submit/>
    </s:form>`),
  'sent.jsp': jsp('<pre id="picked">${picked}</pre>'),
})
let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server.stop())

browserTest(
  'a transfer list moves, orders and submits its options within the content security policy',
  async (page) => {
    const complaints = []
    page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && complaints.push(message.text()))
    await page.goto(`${server.url}/lists.action?text=%0Aindented`)
    assert.is(await page.evaluate('document.activeElement.name'), 'count')
    assert.is(await page.inputValue('textarea'), '\nindented')

    await page.selectOption('#sent_offered', ['blue'])
    await page.click('[value="->"]')
    await page.click('[data-step="up"][data-list="1"]', { clickCount: 2 })
    await page.click('[type="submit"]')
    assert.is(await page.textContent('#picked'), '[blue, black]')
    assert.equal(complaints, [])
  },
)
