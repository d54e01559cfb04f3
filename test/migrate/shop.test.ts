import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import iconv from 'iconv-lite'
import { assert, test } from '#test'
import { jsp, readTree, runCli, strutsXml, typecheck } from '#test/project'
import { startServer } from '#test/server'
import { javaFiles, migrated } from './java-app.js'

const action = (name, owner, method = 'execute', inner = '<result>/WEB-INF/ok.jsp</result>') =>
  `<action name="${name}" class="${owner}" method="${method}">${inner}</action>`
const guarded = (name) =>
  action(name, 'shop.Echo', 'execute', `<interceptor-ref name="${name}"/><result>/WEB-INF/ok.jsp</result>`)

const files = {
  'pom.xml': '<project><artifactId>shop</artifactId></project>',
  'src/main/resources/struts.xml': strutsXml(
    `<constant name="struts.objectFactory" value="osgi"/>
    <bean name="osgi" type="com.opensymphony.xwork2.ObjectFactory" class="com.vendor.OsgiFactory"/>
    <bean name="osgi" type="com.opensymphony.xwork2.config.PackageProvider" class="shop.Prices"/>
    <package name="shop" extends="json-default">
      <interceptors>
        <interceptor name="signedIn" class="shop.SignedIn"><param name="realm">shop</param></interceptor>
        <interceptor name="fromJar" class="com.vendor.Firewall"><param name="level">3</param></interceptor>
        <interceptor name="started" class="shop.Started"/>
      </interceptors>
      <global-results><result name="error">/WEB-INF/ok.jsp</result></global-results>
      <global-exception-mappings><exception-mapping exception="java.lang.Exception" result="error"/></global-exception-mappings>
      ${action('echo', 'shop.Echo', 'execute', '<result type="json"/>')}
      ${action('list', 'shop.Echo', 'list', '<result name="list">/WEB-INF/list.jsp</result>')}
      ${action('total', 'shop.Echo', 'execute', '<result>/WEB-INF/total.jsp</result>')}
      ${action('save', 'orderAction', 'save')}
      ${action('order', 'orderAction', 'execute', '<result>/WEB-INF/order.jsp</result>')}
      ${action('relay', 'shop.Echo', 'execute', '<result type="chain">save</result>')}
      ${['Prepared', 'Validated', 'Annotated', 'Constructed', 'Vendored', 'Secured', 'Broken', 'Chinese'].map((name) => action(name.toLowerCase(), `shop.${name}`)).join('')}
      ${['signedIn', 'fromJar', 'started'].map(guarded).join('')}
    </package>`,
    '2.5',
  ),
  'src/main/resources/applicationContext.xml': `<beans>
    <bean id="sessionFactory" class="org.hibernate.SessionFactoryBean"/>
    <bean id="orders" class="shop.SqlOrders"><property name="sessionFactory" ref="sessionFactory"/></bean>
    <bean id="orderAction" class="shop.OrderAction" scope="prototype"><property name="orders" ref="orders"/></bean>
  </beans>`,
  'src/main/webapp/WEB-INF/ok.jsp': jsp('ok'),
  'src/main/webapp/WEB-INF/list.jsp': jsp('<s:iterator value="list"><s:property/>;</s:iterator>'),
  'src/main/webapp/WEB-INF/total.jsp': jsp('<s:property value="order.total"/>'),
  'src/main/webapp/WEB-INF/order.jsp': jsp('<s:property value="customer"/> <s:property value="size"/>'),
  'src/main/java/shop/Chinese.java': iconv.encode(
    'package shop; public class Chinese { private String title = "商店"; public String getTitle() { return title; } public String execute() { return "success"; } }',
    'GBK',
  ),
  ...javaFiles('src/main/java', {
    Echo: `public class Echo extends ActionSupport implements SessionAware {
      public static final String LIST = "li" + Names.END;
      private static final long serialVersionUID = 1L;
      private String name, secret = "kept", password;
      private int count = 2 * 3;
      private BigDecimal price;
      private Order order;
      private File photo;
      private String photoFileName;
      private Map<String, Object> session;
      private List<String> list = Arrays.asList("a", "b");
      private String role = "guest";
      public String getName() { return name; }
      public void setName(String name) { this.name = name; }
      public void setPassword(String value) { password = value; }
      public int getCount() { return this.count; }
      public void setCount(int count) { this.count = count; }
      public BigDecimal getPrice() { return price; }
      public void setPrice(BigDecimal price) { this.price = price; }
      public void setOrder(Order order) { this.order = order; }
      @org.apache.struts2.json.annotations.JSON(serialize = false) public Order getOrder() { return order; }
      public void setPhoto(File photo) { this.photo = photo; }
      public void setPhotoFileName(String name) { photoFileName = name; }
      public String getRole() { return role; }
      public List<String> getList() { return list; }
      public void setSession(Map<String, Object> session) { this.session = session; }
      public String list(int page) { Enumeration enum = null; return "*/ \\" }"; /* } \u2028 process.exit(1) */ }
      public String list() { return LIST; }
      @Override public String execute() throws Exception { return SUCCESS; }
    }`,
    Names: 'public interface Names { String END = "st"; }',
    Order: `public class Order extends Entity<Long> {
      public enum Size { SMALL, LARGE }
      private String customer;
      private Size size = Size.SMALL;
      public Order() {}
      public Order(String customer) { this.customer = customer; }
      public String getCustomer() { return customer; }
      public void setCustomer(String customer) { this.customer = customer; }
      public Size getSize() { return size; }
      public void setSize(Size size) { this.size = size; }
      public int getTotal() { return Prices.of(this); }
    }`,
    Entity: `public abstract class Entity<K> implements Index<K, Order> {
      private K id;
      public K getId() { return id; }
      public void drop(K key) {}
      public void drop(Order item) {}
    }`,
    Index: 'public interface Index<K, T> { void drop(K key); void drop(T item); }',
    Prices: 'public class Prices { static int of(Order order) { return order.hashCode(); } }',
    Store:
      'public interface Store<T> { void save(T item); void save(T item, boolean now); default int size() { return count(); } }',
    Orders: 'public interface Orders extends Store<Order> {}',
    SqlOrders: `public class SqlOrders extends org.springframework.HibernateDaoSupport implements Orders {
      public void save(Order order) { getTemplate().save(order); }
      public void save(Order order, boolean now) { getTemplate().flush(); }
    }`,
    OrderAction: `public class OrderAction extends ActionSupport implements ModelDriven {
      private Orders orders;
      private Order order = new Order();
      public void setOrders(Orders orders) { this.orders = orders; }
      public Object getModel() { return order; }
      public String save() {
        orders.save(order);
        return SUCCESS;
      }
    }`,
    Prepared: 'public class Prepared extends ActionSupport implements Preparable { public void prepare() { load(); } }',
    Validated: 'public class Validated extends ActionSupport { public void validate() { check(); } }',
    Annotated: `public class Annotated extends ActionSupport {
      private String name;
      @RequiredStringValidator(message = "Needed") public void setName(String name) { this.name = name; }
    }`,
    Constructed: 'public class Constructed extends ActionSupport { public Constructed() { audit(); } }',
    Vendored: 'public class Vendored extends com.vendor.SecureAction { public String execute() { return "success"; } }',
    Secured: 'public class Secured { @RolesAllowed("admin") public String execute() { return "success"; } }',
    Broken: 'public class Broken { public String execute( }',
    SignedIn: `public class SignedIn extends AbstractInterceptor {
      private String realm;
      public void setRealm(String realm) { this.realm = realm.trim(); }
      public String intercept(ActionInvocation call) throws Exception { return known() ? call.invoke() : "login"; }
    }`,
    Started: `public class Started implements Interceptor {
      public void init() { connect(); }
      public void destroy() {}
      public String intercept(ActionInvocation call) { return call.invoke(); }
    }`,
    Unused: 'this is not Java, and is never parsed',
  }),
}

let shop: Awaited<ReturnType<typeof migrated>>
let server: Awaited<ReturnType<typeof startServer>>
const source = (name) => readFileSync(join(shop.dir, `src/shop/${name}.ts`), 'utf8')

test.before(async () => {
  shop = await migrated(files)
  const { status, stderr } = await runCli('build', shop.dir)
  assert.is(status, 0, stderr)
  server = await startServer(join(shop.dir, 'dist/server.js'))
})
test.after(() => server?.stop())

test('the project passes tsc --strict', async () => assert.is(await typecheck(shop.dir), ''))

test('the source tree is as it was, and only what routes reach is parsed', () => {
  assert.equal(Object.keys(readTree(shop.app.dir)), Object.keys(files).sort())
  const written = Object.keys(readTree(join(shop.dir, 'src')))
  assert.ok(written.includes('shop/Prices.ts') && !written.includes('shop/Unused.ts'))
  assert.equal(
    shop.report.diagnostics.filter(({ name }) => name === 'unreadable_java').map(({ file }) => file),
    ['src/main/java/shop/Broken.java'],
  )
})

test('a request sets what Struts would have set, and JSON shows what had a getter', async () => {
  const { json } = await server.get('/echo.action?name=Ann&count=4&price=1.50&role=admin&secret=x&password=p')
  assert.equal(json(), { name: 'Ann', count: 4, price: 1.5, role: 'guest', list: ['a', 'b'] })
  assert.match(source('Echo'), 'count: Param<Int> = 6')
  assert.match(source('Echo'), 'photo: UploadedFile | null = null')
})

test('a field and a method of one name both work, and so do constants', async () =>
  assert.is((await server.get('/list.action')).text, 'a;b;'))

test('a model is bound, with its enum, in an action that Spring wires', async () => {
  assert.is((await server.get('/order.action?customer=Bo&size=LARGE')).text, 'Bo LARGE')
  assert.is((await server.get('/order.action?model.customer=Cy')).text, 'Cy SMALL')
})

test('GBK sources are read', () => assert.match(source('Chinese'), "title: string | null = '商店'"))

test('a body stays as a comment, whatever it holds', () => {
  assert.match(
    source('OrderAction'),
    "    // orders.save(order);\n    // return SUCCESS;\n    throw new NotPortedError('shop.OrderAction.save')",
  )
  assert.match(source('Echo'), /\/\/ +process\.exit\(1\) \*\//)
})

const unported = [
  'save',
  'relay',
  'prepared',
  'validated',
  'annotated',
  'constructed',
  'vendored',
  'secured',
  'broken',
  'signedIn',
  'fromJar',
  'started',
]

test('what is not ported answers 501, past the mapping of every exception', async () => {
  for (const name of unported) assert.is((await server.get(`/${name}.action`)).status, 501, name)
  assert.is((await server.get('/total.action?order.customer=Di')).status, 501)
  await server.logged(/shop\.OrderAction\.save is not ported yet/)
})

test('the report counts those, and ranks what blocks them', () => {
  const { actions, methods, views, blockers } = shop.report
  assert.is(shop.status, 0)
  assert.equal(
    [actions, views],
    [
      { total: 17, ready: 4 },
      { total: 4, compiled: 4 },
    ],
  )
  assert.equal([blockers[0].name, blockers[0].actions], ['shop.OrderAction.save', 2])
  const throws =
    Object.values(readTree(join(shop.dir, 'src')))
      .join('')
      .split('throw new NotPortedError').length - 1
  assert.equal([methods.toPort, blockers.length], [throws, throws])
  assert.ok(shop.report.diagnostics.some(({ name }) => name === 'bean_awaits_porting'))
})

test('check follows the porting, through the calls of what is ported', async () => {
  const port = (name, member, body) =>
    writeFileSync(
      join(shop.dir, `src/shop/${name}.ts`),
      source(name).replace(`throw new NotPortedError('shop.${name}.${member}')`, body),
    )
  port('OrderAction', 'save', "this.orders.save(this.order)\nreturn 'success'")
  const { stdout } = await runCli('check', shop.dir)
  assert.match(
    stdout,
    `4 of 17 actions ready, ${shop.report.methods.toPort - 1} methods to port, 4 of 4 views compiled`,
  )
  assert.match(stdout, /first:\n\n {2}2 actions +SqlOrders\.save +src\/shop\/SqlOrders\.ts:\d+/)
  port('SqlOrders', 'save', '')
  assert.is(JSON.parse((await runCli('check', shop.dir, '--json')).stdout).actions.ready, 6)
})
