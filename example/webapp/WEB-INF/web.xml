<web-app>
  <error-page>
    <error-code>404</error-code>
    <location>/WEB-INF/missing.jsp</location>
  </error-page>
</web-app>
