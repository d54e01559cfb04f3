<%@ page contentType="text/html; charset=UTF-8" %><%@ taglib prefix="s" uri="/struts-tags" %><!doctype html>
<title>Welcome</title>
<h1>Welcome, <s:property value="name"/></h1>
<dl>
  <dt>Mail</dt><dd><s:property value="email"/></dd>
  <dt>Age</dt><dd><s:property value="age"/></dd>
  <dt>City</dt><dd><s:property value="zip"/> <s:property value="city"/></dd>
</dl>
