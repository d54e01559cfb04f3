<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
<struts>
  <package name="form" namespace="/" extends="struts-default">
    <action name="signup" class="Signup">
      <result>/WEB-INF/welcome.jsp</result>
      <result name="input" type="httpheader"><param name="status">400</param></result>
    </action>
  </package>
</struts>
