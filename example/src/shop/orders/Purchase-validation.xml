<validators>
  <field name="tins">
    <field-validator type="int">
      <param name="min">1</param>
      <param name="max">12</param>
      <message key="tins.range"/>
    </field-validator>
  </field>
</validators>
