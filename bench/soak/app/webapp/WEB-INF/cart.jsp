<%@ page contentType="text/html; charset=UTF-8" %>
<%@ taglib prefix="s" uri="/struts-tags" %>
<p><s:iterator value="items"><s:property/>;</s:iterator></p>
<s:form action="order"><s:token/></s:form>
