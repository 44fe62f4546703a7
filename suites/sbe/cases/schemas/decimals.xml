<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="decimals" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="floatingDecimal">
      <type name="mantissa" primitiveType="int64"/>
      <type name="exponent" primitiveType="int8"/>
    </composite>
    <composite name="price">
      <type name="mantissa" primitiveType="int64" presence="optional"/>
      <type name="exponent" primitiveType="int8" presence="constant">-4</type>
    </composite>
    <composite name="cents">
      <type name="mantissa" primitiveType="int32"/>
      <type name="exponent" primitiveType="int8" presence="constant">-2</type>
    </composite>
    <composite name="optFloating">
      <type name="mantissa" primitiveType="int64" presence="optional"/>
      <type name="exponent" primitiveType="int8"/>
    </composite>
    <composite name="price9">
      <type name="mantissa" primitiveType="int64" presence="optional" nullValue="9223372036854775807" maxValue="9223372036854775806"/>
      <type name="exponent" primitiveType="int8" presence="constant">-9</type>
    </composite>
  </types>
  <sbe:message name="Floating" id="1">
    <field name="Px" id="5032" type="floatingDecimal"/>
  </sbe:message>
  <sbe:message name="Fixed" id="2">
    <field name="Px" id="5032" type="price"/>
    <field name="Fee" id="5033" type="cents"/>
  </sbe:message>
  <sbe:message name="Nullable" id="3">
    <field name="Px" id="5032" type="optFloating"/>
    <field name="Stop" id="5034" type="price9"/>
    <field name="Seq" id="5020" type="uint8"/>
  </sbe:message>
</sbe:messageSchema>
