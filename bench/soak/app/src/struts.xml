<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
<struts>
  <!-- Short, so that abandoned sessions expire while the soak runs. -->
  <constant name="gusset.session.timeout" value="1"/>
  <constant name="struts.multipart.maxSize" value="400000"/>

  <package name="soak" namespace="/" extends="json-default">
    <interceptors>
      <interceptor name="leak" class="soak.Leak"/>
      <interceptor-stack name="soakStack">
        <interceptor-ref name="leak"/>
        <interceptor-ref name="json"/>
        <interceptor-ref name="defaultStack"/>
      </interceptor-stack>
    </interceptors>
    <default-interceptor-ref name="soakStack"/>
    <global-results>
      <result type="json"/>
      <result name="input" type="httpheader"><param name="status">422</param></result>
      <result name="invalid.token" type="httpheader"><param name="status">409</param></result>
    </global-results>

    <action name="profile" class="soak.Profile">
      <result>/WEB-INF/profile.jsp</result>
      <result name="input">/WEB-INF/profile.jsp</result>
    </action>
    <action name="echo" class="soak.Profile"/>

    <action name="add" class="soak.Cart" method="add"><result type="redirectAction">cart</result></action>
    <action name="cart" class="soak.Cart"><result>/WEB-INF/cart.jsp</result></action>
    <action name="signIn" class="soak.Cart" method="signIn"/>
    <action name="signOut" class="soak.Cart" method="signOut"/>
    <action name="order" class="soak.Cart">
      <interceptor-ref name="token"/>
      <interceptor-ref name="soakStack"/>
    </action>

    <action name="upload" class="soak.Upload"/>
    <action name="download" class="soak.Download"><result type="stream"/></action>
    <action name="slowDownload" class="soak.Download" method="slowly"><result type="stream"/></action>
    <action name="brokenDownload" class="soak.Download" method="broken"><result type="stream"/></action>
    <action name="failure" class="soak.Upload" method="fail"/>

    <action name="vitals" class="soak.Vitals"/>
  </package>
</struts>
