<?xml version="1.0" encoding="UTF-8"?>
<struts>
  <constant name="struts.action.extension" value=""/>
  <constant name="struts.patternMatcher" value="namedVariable"/>
  <constant name="struts.custom.i18n.resources" value="messages"/>
  <constant name="struts.multipart.maxSize" value="8388608"/>
  <constant name="struts.ui.theme" value="simple"/>

  <!-- What every request passes through -->
  <package name="base" abstract="true" extends="json-default">
    <interceptors>
      <interceptor-stack name="shopStack">
        <!-- Carries a message over a redirect -->
        <interceptor-ref name="store">
          <param name="operationMode">AUTOMATIC</param>
          <param name="allowRequestParameterSwitch">false</param>
        </interceptor-ref>
        <interceptor-ref name="defaultStack">
          <param name="i18n.supportedLocale">en, zh</param>
          <param name="i18n.localeStorage">cookie</param>
          <param name="i18n.requestCookieParameterName">language</param>
          <param name="csp.enforcingMode">true</param>
        </interceptor-ref>
      </interceptor-stack>
    </interceptors>
    <default-interceptor-ref name="shopStack"/>
  </package>

  <!-- Open to everyone -->
  <package name="shop" namespace="/" extends="base">
    <default-action-ref name="missing"/>

    <action name="" class="shop.teas.CatalogueAction">
      <result>/WEB-INF/catalogue.jsp</result>
      <result name="input" type="httpheader"><param name="error">404</param></result>
    </action>

    <action name="teas/{id}" class="shop.teas.TeaAction">
      <result name="success,input">/WEB-INF/tea.jsp</result>
    </action>

    <action name="photos/{id}" class="shop.photos.DownloadAction">
      <result type="stream">
        <param name="inputName">photo.bytes</param>
        <param name="contentType">${photo.type}</param>
        <param name="contentDisposition">attachment; filename="${photo.name}"</param>
      </result>
    </action>

    <action name="api/quote" class="shop.orders.QuoteAction">
      <result type="json"/>
      <result name="input" type="json">
        <param name="root">fieldErrors</param>
        <param name="statusCode">400</param>
      </result>
    </action>

    <action name="sign-in" class="shop.accounts.SignInAction" method="input">
      <result name="input">/WEB-INF/sign-in.jsp</result>
    </action>

    <action name="authenticate" class="shop.accounts.SignInAction" method="signIn">
      <result type="redirect">${destination}</result>
      <result name="input">/WEB-INF/sign-in.jsp</result>
    </action>

    <action name="sign-out" class="shop.accounts.SignInAction" method="signOut">
      <result type="redirect">/</result>
    </action>

    <!-- As an action, even the page for a wrong address is in the visitor's language -->
    <action name="missing">
      <result type="httpheader"><param name="error">404</param></result>
    </action>
  </package>

  <!-- Only for those who have signed in -->
  <package name="account" namespace="/account" extends="base">
    <interceptors>
      <interceptor name="requireSignIn" class="shop.accounts.RequireSignIn"/>
      <interceptor-stack name="accountStack">
        <interceptor-ref name="requireSignIn"/>
        <interceptor-ref name="shopStack"/>
      </interceptor-stack>
    </interceptors>
    <default-interceptor-ref name="accountStack"/>

    <global-results>
      <result name="login" type="redirectAction">
        <param name="namespace">/</param>
        <param name="actionName">sign-in</param>
      </result>
    </global-results>

    <action name="order" class="shop.orders.OrderAction" method="input">
      <result name="input">/shop/orders/order.view.ts</result>
    </action>

    <action name="place" class="shop.orders.OrderAction" method="place">
      <interceptor-ref name="accountStack"/>
      <interceptor-ref name="token"/>
      <result type="redirectAction">orders</result>
      <result name="input,invalid.token">/shop/orders/order.view.ts</result>
    </action>

    <action name="orders" class="shop.orders.HistoryAction">
      <result>/shop/orders/history.view.ts</result>
    </action>

    <action name="share/{id}" class="shop.teas.TeaAction" method="share">
      <result type="redirect">/teas/${tea.id}</result>
      <result name="input">/WEB-INF/tea.jsp</result>
    </action>
  </package>
</struts>
