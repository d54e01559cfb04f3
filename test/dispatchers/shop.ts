import { jsp, strutsXml } from '#test/project'

export const shop = {
  'src/struts.xml': strutsXml(`<constant name="struts.patternMatcher" value="namedVariable"/>
  <package name="shop" namespace="/" extends="json-default">
    <interceptors><interceptor name="guard" class="shop.Guard"/></interceptors>
    <action name="search" class="shop.Search"><result type="json"/><result name="input">/WEB-INF/errors.jsp</result></action>
    <action name="slow" class="shop.Search" method="slow"/>
    <action name="broken" class="shop.Search" method="broken"/>
    <action name="guarded" class="shop.Search">
      <interceptor-ref name="guard"/><interceptor-ref name="defaultStack"/>
      <result name="success,input,login">/WEB-INF/errors.jsp</result>
    </action>
    <action name="orders/{id}" class="shop.Order"><result name="success,input">/WEB-INF/order.jsp</result></action>
    <action name="visit" class="shop.Order" method="visit"><result name="success,input" type="json"><param name="root">visits</param></result></action>
    <action name="place" class="shop.Order" method="place"><result name="success,input" type="chain">search</result></action>
    <action name="again" class="shop.Order" method="again"><result name="input">/WEB-INF/errors.jsp</result></action>
    <action name="nested" class="shop.Order" method="nested"><result name="success,input">/WEB-INF/order.jsp</result></action>
  </package>`),
  'src/shop/Catalogue.ts': `export class Product {
      password = 'never shown'
      constructor(readonly name: string, readonly added: Date, readonly stock: bigint, readonly tags: Set<string>) {}
    }
    export interface Listed { readonly name: string; readonly added: Date; readonly stock: bigint; readonly tags: Set<string> }
    export class Catalogue {
      find(query: string): Listed[] { return [new Product(query, new Date(1e12), 10n ** 20n, new Set(['d']))] }
    }`,
  'src/shop/Guard.ts': `import type { ActionInvocation } from 'gusset'
    export class Guard { intercept(invocation: ActionInvocation) { return invocation.context.session.has('user') ? invocation.invoke() : 'login' } }`,
  'src/shop/Search.ts': `import { ActionSupport, type Decimal, type Int, type Param, Remote } from 'gusset'
    import { Catalogue, type Listed } from './Catalogue.js'
    export class Search extends ActionSupport {
      query: Param<string> = 'all'
      page: Param<Int> = 1
      price: Param<Decimal | null> = null
      since: Param<Date | null> = null
      sort: Param<'name' | 'price'> = 'name'
      filters: Param<{ field: string; values: string[] }[]> = []
      found: Listed[] = []
      counts = new Map([['a', 1]])
      constructor(private readonly catalogue: Catalogue) { super() }
      @Remote execute() { this.found = this.catalogue.find(this.query); return 'success' }
      @Remote async slow() { await new Promise((resume) => setTimeout(resume, 1500)) }
      @Remote broken(): void { throw new RangeError('secret') }
    }`,
  'src/shop/Search-validation.xml': `<validators><field name="query">
    <field-validator type="requiredstring"><message>Say what to look for</message></field-validator>
    <field-validator type="stringlength"><param name="maxLength">40</param><message>Too long</message></field-validator>
  </field><field name="page"><field-validator type="int"><param name="min">1</param><message>From 1</message></field-validator></field></validators>`,
  'src/shop/Order.ts': `import { ActionContext, ActionSupport, type Int, type Param, Remote, type Result, type UploadedFile } from 'gusset'
    import { call } from '../../generated/app.js'
    import { redirect } from '../../generated/routes.js'
    export class Order extends ActionSupport {
      id: Param<Int> = 0
      weight: Param<number> = 0
      photo: Param<UploadedFile | null> = null
      visits = 0
      note = ''
      execute() { this.note = this.photo?.originalName ?? this.context.locale.tag; return 'success' }
      @Remote visit() {
        this.visits = Number(this.context.session.get('visits') ?? 0) + 1
        this.context.session.set('visits', this.visits)
        return 'success'
      }
      place() { return 'success' }
      again(): Result { return redirect('/orders/{id}', { id: this.id + 1, weight: 1.234 }, { status: 303 }) }
      async nested(): Promise<'success'> {
        const inner = await call('/visit', {}, { context: this.context })
        const apart = await call('/search', { query: 'apart' })
        this.note = [inner.action?.visits, apart.action?.found[0]?.name, ActionContext.current().actionName].join(' ')
        return 'success'
      }
    }`,
  'webapp/WEB-INF/errors.jsp': jsp('<s:fielderror/>'),
  'webapp/WEB-INF/order.jsp': jsp('order ${id} ${note}'),
}
