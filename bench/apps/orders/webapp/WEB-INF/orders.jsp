<%@ taglib prefix="s" uri="/struts-tags" %><h1><s:property value="title"/></h1>
<table>
<s:iterator value="orders" status="row"><tr class="${row.odd ? 'odd' : 'even'}">
  <td><a href="/order?id=${id}"><s:property value="customer"/></a></td>
  <td>${email}</td>
  <td>${note}</td>
  <td><s:property value="items"/></td>
  <td><s:if test="paid">Paid</s:if><s:else>Open</s:else></td>
</tr></s:iterator>
</table>
