<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
<struts>
  <package name="orders" namespace="/" extends="json-default">
    <action name="list" class="Orders">
      <result type="json"><param name="root">orders</param></result>
    </action>
    <action name="page" class="Orders"><result>/WEB-INF/orders.jsp</result></action>
    <action name="typed-page" class="Orders"><result>/orders.view.ts</result></action>
  </package>
</struts>
