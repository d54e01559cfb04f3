<validators>
  <field name="delivery.recipient">
    <field-validator type="requiredstring"><message key="recipient.required"/></field-validator>
  </field>
  <field name="delivery.email">
    <field-validator type="requiredstring"><message key="email.invalid"/></field-validator>
    <field-validator type="email"><message key="email.invalid"/></field-validator>
  </field>
  <field name="delivery.address">
    <field-validator type="requiredstring"><message key="address.required"/></field-validator>
    <field-validator type="stringlength">
      <param name="maxLength">300</param>
      <message key="address.long"/>
    </field-validator>
  </field>
</validators>
