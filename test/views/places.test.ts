// The less direct ways by which text reaches a script or a URL. escaping.test.ts has the direct ones.
import { testPages } from './application.js'

const query = (text) => `text=${encodeURIComponent(text)}`
const handler = (source) => `<a onclick="f('${source}')">`
const link = (source) => `<a href="${source}">`
const inHandler = (name, source) => [name, handler(source), handler('\\u0027'), query("'")]

testPages(
  [
    inHandler(
      'a message argument of unknown type',
      '<s:text name="echo"><s:param value="#attr.loose || text"/></s:text>',
    ),
    inHandler('a message argument that is a body', '<s:text name="echo"><s:param>${text}</s:param></s:text>'),
    inHandler('an expression in a message', '<fmt:message key="own"/>'),
    inHandler('the default body of s:text', '<s:text name="none">${text}</s:text>'),
    inHandler('the body of s:compress', '<s:compress>${text}</s:compress>'),
    inHandler('s:text with escapeXml', '<s:text name="own" escapeXml="true"/>'),
    ...[
      ['s:a', '<s:a href="#">${text}</s:a>', '<a href="#">\\u0060</a>'],
      ['s:textarea', '<s:textarea theme="simple" name="text"/>', '<textarea name="text" id="text">\\u0060</textarea>'],
    ].map(([name, source, expected]) => [
      `the content of ${name} does not end a template literal`,
      `<script>f(\`${source}\`)</script>`,
      `<script>f(\`${expected}\`)</script>`,
      query('`'),
    ]),
    inHandler('s:property with escapeXml', '<s:property value="text" escapeXml="true"/>'),
    [
      'a kept message is escaped where it is printed, not where it is kept',
      '<script><s:text name="echo" var="v"><s:param value="text"/></s:text></script>${v}',
      '<script></script>a=b',
      query('a=b'),
    ],
    [
      'the quotes of escapeCsv do not end an attribute',
      '<a title="<s:property value="text" escapeCsv="true"/>">',
      '<a title="&quot;a,b&quot;">',
      query('a,b'),
    ],
    [
      'escapeJavaScript holds in a template literal',
      '<script>f(`<s:property value="text" escapeJavaScript="true"/>`)</script>',
      '<script>f(`\\u0060\\u0024{a}`)</script>',
      query('`${a}'),
    ],
    [
      'a built URL holds in a template literal',
      '<script>f(`<s:url value="/%{text}"/>`)</script>',
      '<script>f(`/%24{a}`)</script>',
      query('${a}'),
    ],
    [
      'a built URL holds no character reference',
      link('<c:url value="${text}"/>'),
      link('javascript%26#58;a%26colon;%26quot)?b&copy=1&quota'),
      query('javascript&#58;a&colon;&quot)?b&copy=1&quota'),
    ],
    [
      'nor do its parts join into one',
      handler('<s:url value="/x?a&" anchor="%{text}" escapeAmp="false"/>'),
      handler('/x?a%26#39;'),
      query('39;'),
    ],
    [
      'two values do not join into a script URL',
      link('${param.first}${text}'),
      link('javaabout:invalid'),
      `first=java&${query('script:f()')}`,
    ],
    ...[
      ['a branch', '<s:if test="count == 0">/a/</s:if>'],
      ['one of two branches', '<s:if test="count != 0"></s:if><s:else>/a?b=</s:else>'],
      ['a loop', '<c:forEach begin="1" end="0">../</c:forEach>'],
    ].map(([name, start]) => [
      `a URL may still start after ${name}`,
      link(`${start}\${text}`),
      link('about:invalid'),
      query('javascript:f()'),
    ]),
    ['what a converter makes of a number is text', '<s:property value="price"/>', '&lt;1234.5&gt;'],
    [
      'URLEncoder.encode is not encoded again',
      link('?q=<s:property value="@java.net.URLEncoder@encode(text)"/>'),
      link('?q=a+%26'),
      query('a &'),
    ],
  ],
  {
    files: {
      'src/demo/Shelf.properties': 'echo={0}\nown=${text}',
      'src/demo/Shelf-conversion.properties': 'price=demo.Angled',
      'src/demo/Angled.ts': `export class Angled {
        convertFromString(text: string) { return Number(text.slice(1, -1)) }
        convertToString(value: number) { return '<' + value + '>' }
      }`,
    },
  },
)
