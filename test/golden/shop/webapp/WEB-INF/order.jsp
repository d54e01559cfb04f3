<%@ taglib prefix="s" uri="/struts-tags" %>
<h1>Order ${item}</h1>
<s:if test="count > 10">That is a lot.</s:if>
<s:form action="order_save" theme="simple">
  <s:textfield name="count"/>
  <s:fielderror/>
</s:form>
