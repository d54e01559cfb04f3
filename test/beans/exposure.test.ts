import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'
import { springXml } from './apps.js'

const project = createProject({
  'config/struts.xml': strutsXml(`
    <constant name="struts.parameters.requireAnnotations" value="false"/>
    <package name="app" namespace="/" extends="json-default">
      <action name="order" class="orderAction"><result type="json"/></action>
    </package>`),
  'config/applicationContext.xml': springXml(`
    <bean id="customer" class="app.Customer" p:name="shared"/>
    <util:list id="sizes"><value>S</value></util:list>
    <bean id="orderAction" class="app.OrderAction" scope="prototype" autowire="byName" p:folder="/uploads"/>`),
  'src/app/classes.ts': `
    export class Customer { name = '' }
    export class Order { constructor(public customer: Customer) {} }
    export class OrderAction {
      folder = ''
      sizes: string[] = []
      customer?: Customer
      order = new Order(new Customer())
      get sharedName() { return this.customer?.name }
      execute() { return 'success' }
    }`,
})

test('beans stay out of binding and JSON, configured values out of binding, and models out of neither', async () => {
  const server = await project.serve()
  try {
    const response = await server.get('/order?folder=/etc&sizes=XL&customer.name=x&order.customer.name=Ann')
    assert.equal(response.json(), {
      folder: '/uploads',
      sizes: ['S'],
      order: { customer: { name: 'Ann' } },
      sharedName: 'shared',
    })
  } finally {
    await server.stop()
  }
})
