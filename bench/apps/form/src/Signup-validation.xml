<validators>
  <field name="name">
    <field-validator type="requiredstring"><message>Enter your name.</message></field-validator>
    <field-validator type="stringlength">
      <param name="maxLength">40</param>
      <message>The name is too long.</message>
    </field-validator>
  </field>
  <field name="email">
    <field-validator type="requiredstring"><message>Enter your address.</message></field-validator>
    <field-validator type="email"><message>This is no address.</message></field-validator>
  </field>
  <field name="age">
    <field-validator type="int">
      <param name="min">18</param>
      <param name="max">120</param>
      <message>The age must be from 18 to 120.</message>
    </field-validator>
  </field>
  <field name="city">
    <field-validator type="requiredstring"><message>Enter your city.</message></field-validator>
  </field>
  <field name="zip">
    <field-validator type="requiredstring"><message>Enter your ZIP code.</message></field-validator>
    <field-validator type="regex">
      <param name="regex">[0-9]{5}</param>
      <message>A ZIP code has five digits.</message>
    </field-validator>
  </field>
</validators>
