import { testPages } from './application.js'

const each = (value) => `<s:iterator value="${value}"><s:property/></s:iterator>`

testPages(
  [
    [
      'white space between branches is kept in its place',
      'x<s:if test="count == 1">A</s:if> <s:elseif test="count == 2">B</s:elseif>\n<s:else>C</s:else>y',
      'x B\ny',
    ],
    ['so it is when no branch is taken', '<s:if test="false">A</s:if> <s:elseif test="false">B</s:elseif>.', ' .'],
    [
      'an elseif may stand apart from its if',
      '<s:if test="count == 1">A</s:if><br><s:elseif test="count == 2">B</s:elseif><hr><s:else>C</s:else>',
      '<br>B<hr>',
    ],
    [
      'an else may stand inside a later tag',
      '<s:if test="count == 1">A</s:if><s:push value="title"><s:else>B</s:else></s:push>',
      'B',
    ],
    [
      'a variable set in a branch is seen after it',
      '<s:set var="a" value="1"/><s:if test="count == 2"><s:set var="a" value="5"/></s:if><s:property value="#a + 1"/>',
      '6',
    ],
    [
      'a branch not taken leaves the variable',
      '<s:set var="a" value="1"/><s:if test="count == 9"><s:set var="a" value="\'x\'"/></s:if><s:property value="#a"/>',
      '1',
    ],
    [
      'a loop adds up',
      '<s:set var="sum" value="0"/><s:iterator value="books"><s:set var="sum" value="#sum + pages"/></s:iterator><s:property value="#sum"/>',
      '100',
    ],
    [
      'a loop sees what its last round set',
      '<s:iterator value="words">[<s:property value="#last"/>]<s:set var="last" value="top"/></s:iterator>',
      '[][b][c]',
    ],
    [
      'one name serves loops of different types',
      '<s:iterator value="words" var="x">${x}</s:iterator><s:iterator value="books" var="x">${x.pages}</s:iterator>',
      'bca3070',
    ],
    [
      'a variable may have the name of a local or a keyword',
      '<s:set var="out" value="1"/><s:set var="context" value="2"/><s:set var="class" value="3"/><s:set var="Map" value="4"/><s:property value="#out + #context + #class + #Map"/>',
      '10',
    ],
    [
      'the status counts in modulus',
      '<s:iterator value="words" status="s"><s:property value="#s.modulus(2)"/><s:property value="#s.isLast()"/></s:iterator>',
      '1false0false1true',
    ],
    [
      'an iterator runs backwards through a list',
      '<s:iterator value="words" begin="2" end="0" step="-1"><s:property/></s:iterator>',
      'acb',
    ],
    ['a step of zero gives nothing', '<s:iterator begin="1" end="3" step="0">x</s:iterator>', ''],
    ['sort', '<s:sort source="words" comparator="backwards"><s:iterator><s:property/></s:iterator></s:sort>', 'cba'],
    ['subset with a decider', `<s:subset source="words" decider="isVowel" var="v"/>${each('#v')}`, 'a'],
    ['merge', `<s:merge var="m"><s:param value="words"/><s:param value="{1, 2}"/></s:merge>${each('#m')}`, 'b1c2a'],
    ['generator with a count', `<s:generator val="'x; y,z'" separator=";," count="2" var="g"/>${each('#g')}`, 'xy'],
    [
      'old spellings',
      '<%@ taglib prefix="ww" uri="/webwork" %><ww:set name="n" value="anything"/><ww:iterator value="words" id="w"><ww:property value="#w"/></ww:iterator><ww:property value="#n" escape="false"/>',
      'bca<u>',
    ],
    [
      'EL inside OGNL is a value, never source',
      `<s:if test="\${count} == 2">yes</s:if> <s:property value="'\${text}' + title"/>`,
      'yes &#39; + count + &#39;Shelf',
      "text='+%2B+count+%2B+'",
    ],
    ['a field that did not convert shows what was typed', '<s:property value="count"/>', '&lt;two', 'count=<two'],
    [
      'a bean has its params before the rest of its body',
      '<s:bean name="demo.Book"><s:param name="pages">12</s:param><s:property value="pages + 1"/></s:bean>',
      '13',
    ],
    [
      'params in branches and loops',
      '<s:url value="/x"><s:if test="count == 9"><s:param name="no" value="1"/></s:if><s:iterator value="books"><s:param name="%{title}" value="pages"/></s:iterator></s:url>',
      '/x?Emma=30&amp;Ulysses=70',
    ],
    [
      'an empty param can be suppressed',
      '<s:url value="/x?a=1#top"><s:param name="t" value="text" suppressEmptyParameters="true"/><s:param name="a" value="2"/></s:url>',
      '/x?a=2#top',
    ],
    [
      'a param with a body is not escaped before it is encoded',
      '<s:url value="/x"><s:param name="t"><s:property value="text"/></s:param></s:url>',
      '/x?t=a%26b',
      'text=a%26b',
    ],
    [
      'a kept URL is not escaped twice',
      '<s:url var="u" action="page-0?a=1&b=2"/><s:a href="%{u}" data-x="1">${u}</s:a><s:property value="#u"/>',
      '<a href="/page-0.action?a=1&amp;b=2" data-x="1">/page-0.action?a=1&amp;b=2</a>/page-0.action?a=1&amp;b=2',
    ],
    ['a URL with another scheme', '<s:url value="/x" scheme="https"/>', 'https://127.0.0.1/x'],
    ['an embedded action that fails leaves the page', 'a<s:action name="page-broken" executeResult="true"/>b', 'ab'],
    ['debug shows nothing in a build', '<s:debug/>', ''],
    [
      'c:set in a branch not taken leaves the property in sight',
      '<c:if test="${empty title}"><c:set var="title" value="None"/></c:if>${title}',
      'Shelf',
    ],
    [
      'c:forEach with bounds',
      '<c:forEach items="${words}" var="w" begin="1" varStatus="s">${s.index}${w}${s.count}${s.last}</c:forEach>[${w}]',
      '1c1false2a2true[]',
    ],
    [
      'c:forEach splits a string',
      '<c:forEach items="a,b" var="w">[${w}]</c:forEach><c:forTokens items="a;b|c" delims=";|" var="w">${w}</c:forTokens>',
      '[a][b]abc',
    ],
    ['c:catch', '<c:catch var="e">a${broken}b</c:catch>${not empty e}', 'true'],
    [
      'c:remove',
      '<c:set var="a" value="1" scope="request"/><c:set var="a" value="2"/>${a}<c:remove var="a" scope="request"/>[${requestScope.a}]',
      '2[]',
    ],
    [
      'c:set on a target',
      '<jsp:useBean id="b" class="demo.Book"/><c:set target="${b}" property="pages" value="4"/><jsp:setProperty name="b" property="title" param="text"/><jsp:getProperty name="b" property="title"/>${b.pages + 1}',
      'Odes5',
      'text=Odes',
    ],
    [
      'c:set on a map takes a computed key',
      '<jsp:useBean id="m" class="java.util.HashMap" scope="request"/><c:set target="${m}" property="${title}" value="1"/><c:set target="${requestScope.m}" property="b" value="2"/>${m.Shelf}${m.b}',
      '12',
    ],
    [
      'each branch is escaped for where it starts',
      '<s:if test="false"><a href="/a?t=</s:if><s:else><a href="/b?t=</s:else>${text}">${text}',
      '<a href="/b?t=%26">&amp;',
      'text=%26',
    ],
    ['a test that is itself a choice', '<s:if test="count == 2 ? false : true">a</s:if><s:else>b</s:else>', 'b'],
    [
      'OGNL assigns to a variable',
      '<s:set var="sum" value="0"/><s:iterator value="books"><s:property value="#sum = #sum + pages"/>,</s:iterator>${sum}',
      '30,100,100',
    ],
    ['c:if keeps its answer', '<c:if test="${count gt 1}" var="many"/>${many}', 'true'],
    ['c:out falls back on its body', '<c:out value="${text}"> none </c:out>', 'none'],
    [
      'c:url keeps repeated params',
      '<c:url value="/x" var="u"><c:forEach items="${words}" var="w"><c:param name="w" value="${w}"/></c:forEach></c:url>${u}',
      '/x?w=b&amp;w=c&amp;w=a',
    ],
    ['fn:escapeXml is not escaped twice', '${fn:escapeXml(anything)} ${fn:length(words)}', '&lt;u&gt; 3'],
  ],
  { pages: { broken: '${broken}' } },
)
