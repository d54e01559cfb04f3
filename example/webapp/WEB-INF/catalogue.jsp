<%@ taglib prefix="s" uri="/struts-tags" %>
<%@ taglib prefix="shop" uri="/shop-tags" %>
<shop:page title="%{getText('catalogue.title')}">
  <section class="hero">
    <div>
      <h1><s:text name="catalogue.heading"/></h1>
      <p class="lead"><s:text name="catalogue.lead"/></p>
    </div>
    <form role="search" action="/">
      <s:textfield type="search" name="query" aria-label="%{getText('catalogue.search')}" placeholder="%{getText('catalogue.hint')}"/>
      <button><s:text name="catalogue.search"/></button>
    </form>
  </section>

  <s:if test="count == 0">
    <shop:empty text="%{getText('catalogue.none')}"/>
  </s:if>
  <s:else>
    <ul class="shelf">
      <s:iterator value="shelf" var="tea">
        <li class="card">
          <shop:art tea="${tea}"/>
          <p class="eyebrow">${tea.kind}</p>
          <h2><a href="/teas/${tea.id}">${tea.name}</a></h2>
          <p class="price"><s:text name="price"><s:param value="price"/></s:text></p>
          <p class="quiet">${tea.note}</p>
        </li>
      </s:iterator>
    </ul>

    <nav class="pages" aria-label="<s:text name="catalogue.pages"/>">
      <p class="quiet"><s:text name="catalogue.count"><s:param value="count"/></s:text></p>
      <s:iterator begin="1" end="pages" var="number">
        <a href="?query=${query}&amp;page=${number}" aria-current="${number == page ? 'page' : 'false'}">${number}</a>
      </s:iterator>
    </nav>
  </s:else>
</shop:page>
