<!DOCTYPE validators PUBLIC "-//Apache Struts//XWork Validator 1.0.3//EN" "https://struts.apache.org/dtds/xwork-validator-1.0.3.dtd">
<validators>
  <field name="age">
    <field-validator type="int">
      <param name="min">18</param>
      <message>${name} is too young</message>
    </field-validator>
  </field>
</validators>
