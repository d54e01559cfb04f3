<%@ page contentType="text/html; charset=UTF-8" %>
<%@ taglib prefix="s" uri="/struts-tags" %>
<h1><s:property value="name"/></h1>
<p><s:iterator value="addresses"><s:property value="city"/>;</s:iterator></p>
<s:form action="profile">
  <s:textfield name="name" label="Name"/>
  <s:textfield name="age" label="Age"/>
</s:form>
