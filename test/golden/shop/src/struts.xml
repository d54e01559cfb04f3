<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
<struts>
  <package name="shop" namespace="/shop" extends="json-default">
    <interceptors>
      <interceptor name="audit" class="shop.Audit"><param name="label">orders</param></interceptor>
    </interceptors>
    <global-results>
      <result name="soldOut" type="httpheader">409</result>
    </global-results>
    <global-exception-mappings>
      <exception-mapping exception="shop.SoldOut" result="soldOut"/>
    </global-exception-mappings>

    <action name="order_*" class="shop.OrderAction" method="{1}">
      <interceptor-ref name="audit"/>
      <interceptor-ref name="defaultStack"/>
      <result name="input">/WEB-INF/order.jsp</result>
      <result type="redirectAction">
        <param name="actionName">stock</param>
        <param name="item">${item}</param>
      </result>
    </action>
    <action name="stock" class="shop.StockAction">
      <result type="json"/>
    </action>
  </package>
</struts>
