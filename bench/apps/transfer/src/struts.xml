<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
<struts>
  <constant name="struts.multipart.maxSize" value="2000000000"/>
  <package name="transfer" namespace="/" extends="json-default">
    <global-results><result name="input" type="httpheader"><param name="status">422</param></result></global-results>
    <action name="upload" class="transfer.Upload"><result type="json"/></action>
    <action name="download" class="transfer.Download"><result type="stream"/></action>
  </package>
</struts>
