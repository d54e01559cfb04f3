<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
<struts>
  <package name="session" namespace="/" extends="json-default">
    <action name="visit" class="Visit"><result type="json"/></action>
  </package>
</struts>
