<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
<struts>
  <package name="interceptors" namespace="/" extends="json-default">
    <interceptors>
      <interceptor name="count" class="Count"/>
    </interceptors>
    <action name="hello" class="Hello">
      <interceptor-ref name="count"/>
      <interceptor-ref name="count"/>
      <interceptor-ref name="count"/>
      <interceptor-ref name="count"/>
      <interceptor-ref name="count"/>
      <interceptor-ref name="defaultStack"/>
      <result type="json"/>
    </action>
  </package>
</struts>
