<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
<struts>
  <package name="smallest" namespace="/" extends="json-default">
    <action name="greet" class="Greet">
      <result type="json"/>
    </action>
  </package>
</struts>
