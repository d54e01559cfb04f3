<%@ taglib prefix="s" uri="/struts-tags" %>
<%@ taglib prefix="shop" uri="/shop-tags" %>
<shop:page title="%{getText('signIn')}">
  <s:form action="authenticate" cssClass="card sign-in">
    <h1><s:text name="signIn"/></h1>
    <p class="quiet"><s:text name="signIn.demo"/></p>
    <div class="field">
      <label for="username"><s:text name="username"/></label>
      <s:textfield id="username" name="username" autocomplete="username" autocapitalize="none"/>
    </div>
    <div class="field">
      <label for="password"><s:text name="password"/></label>
      <s:password id="password" name="password" autocomplete="current-password"/>
    </div>
    <button><s:text name="signIn"/></button>
  </s:form>
</shop:page>
