<%@ taglib prefix="s" uri="/struts-tags" %>
<%@ taglib prefix="shop" uri="/shop-tags" %>
<shop:page title="%{getText('missing.title')}">
  <h1 class="centred"><s:text name="missing.title"/></h1>
  <shop:empty text="%{getText('missing.text')}"/>
</shop:page>
