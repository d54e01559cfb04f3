<validators>
  <field name="count">
    <field-validator type="int">
      <param name="min">1</param>
      <message key="count.low"/>
    </field-validator>
  </field>
</validators>
