<?xml version="1.0" encoding="UTF-8"?>
<struts>
  <!-- URLs without ".action" -->
  <constant name="struts.action.extension" value=""/>

  <package name="app" namespace="/" extends="struts-default">
    <action name="" class="app.GuestBookAction" method="show">
      <result name="success,input">/app/guest-book.view.ts</result>
    </action>

    <action name="sign" class="app.GuestBookAction" method="sign">
      <result name="input">/app/guest-book.view.ts</result>
      <result type="redirect">/</result>
    </action>
  </package>
</struts>
