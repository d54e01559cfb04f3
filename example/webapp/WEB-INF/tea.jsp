<%@ taglib prefix="s" uri="/struts-tags" %>
<%@ taglib prefix="shop" uri="/shop-tags" %>
<shop:page title="${tea.name}">
  <article class="split tea">
    <shop:art tea="${tea}"/>
    <div>
      <p class="eyebrow">${tea.kind}</p>
      <h1>${tea.name}</h1>
      <p class="lead">${tea.note}</p>
      <dl class="facts">
        <div><dt><s:text name="tea.water"/></dt><dd>${tea.celsius} °C</dd></div>
        <div><dt><s:text name="tea.steep"/></dt><dd><s:text name="tea.minutes"><s:param value="tea.minutes"/></s:text></dd></div>
        <div><dt><s:text name="tea.tin"/></dt><dd><s:text name="price"><s:param value="tea.price"/></s:text></dd></div>
      </dl>
      <s:a namespace="/account" action="order" cssClass="button"><s:param name="teaId" value="id"/><s:text name="tea.order"/></s:a>
    </div>
  </article>

  <section class="photos">
    <h2><s:text name="photos"/></h2>
    <s:if test="gallery.empty"><p class="quiet"><s:text name="photos.none"/></p></s:if>
    <ul>
      <s:iterator value="gallery" var="picture">
        <li class="card">
          <img src="/photos/${picture.id}" alt="">
          <a href="/photos/${picture.id}"><s:text name="photo.download"><s:param value="name"/></s:text></a>
        </li>
      </s:iterator>
    </ul>

    <s:if test="#session.user != null">
      <form method="post" action="/account/share/${id}" enctype="multipart/form-data">
        <div class="field">
          <label for="photo"><s:text name="photo"/></label>
          <p id="photo-hint" class="field-hint"><s:text name="photo.hint"/></p>
          <s:file id="photo" name="photo" aria-describedby="photo-hint" accept="image/png, image/jpeg, image/webp"/>
        </div>
        <button><s:text name="photo.share"/></button>
      </form>
    </s:if>
    <s:else><s:a namespace="/" action="sign-in"><s:text name="photos.signIn"/></s:a></s:else>
  </section>
</shop:page>
