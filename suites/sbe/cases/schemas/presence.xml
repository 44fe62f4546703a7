<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="presence" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <type name="optI8" primitiveType="int8" presence="optional"/>
    <type name="optI16" primitiveType="int16" presence="optional"/>
    <type name="optI32" primitiveType="int32" presence="optional"/>
    <type name="optI64" primitiveType="int64" presence="optional"/>
    <type name="optU8" primitiveType="uint8" presence="optional"/>
    <type name="optU16" primitiveType="uint16" presence="optional"/>
    <type name="optU32" primitiveType="uint32" presence="optional"/>
    <type name="optU64" primitiveType="uint64" presence="optional"/>
    <type name="optFloat" primitiveType="float" presence="optional"/>
    <type name="optDouble" primitiveType="double" presence="optional"/>
    <type name="optChar" primitiveType="char" presence="optional"/>
    <type name="zeroIsNull" primitiveType="uint32" presence="optional" nullValue="0" minValue="1"/>
    <type name="maxIsNull" primitiveType="int32" presence="optional" nullValue="2147483647" maxValue="2147483646"/>
    <type name="percent" primitiveType="int8" minValue="-10" maxValue="100"/>
    <type name="market" primitiveType="char" presence="constant" length="4">XNRT</type>
    <type name="lot" primitiveType="uint16" presence="constant">100</type>
    <enum name="side" encodingType="char">
      <validValue name="Buy">1</validValue>
      <validValue name="Sell">2</validValue>
    </enum>
  </types>
  <sbe:message name="Signed" id="1">
    <field name="I8" id="5001" type="optI8"/>
    <field name="I16" id="5002" type="optI16"/>
    <field name="I32" id="5003" type="optI32"/>
    <field name="I64" id="5004" type="optI64"/>
  </sbe:message>
  <sbe:message name="Unsigned" id="2">
    <field name="U8" id="5005" type="optU8"/>
    <field name="U16" id="5006" type="optU16"/>
    <field name="U32" id="5007" type="optU32"/>
    <field name="U64" id="5008" type="optU64"/>
  </sbe:message>
  <sbe:message name="Others" id="3">
    <field name="Single" id="5009" type="optFloat"/>
    <field name="Wide" id="5010" type="optDouble"/>
    <field name="Letter" id="5019" type="optChar"/>
  </sbe:message>
  <sbe:message name="Custom" id="4">
    <field name="Seq" id="5020" type="zeroIsNull"/>
    <field name="Qty" id="5016" type="maxIsNull"/>
  </sbe:message>
  <sbe:message name="OnField" id="5">
    <field name="Qty" id="5016" type="uint32" presence="optional"/>
    <field name="Delta" id="5021" type="int16" presence="optional"/>
  </sbe:message>
  <sbe:message name="Ranged" id="6">
    <field name="Rate" id="5022" type="percent"/>
  </sbe:message>
  <sbe:message name="Constants" id="7">
    <field name="Market" id="5023" type="market"/>
    <field name="Lot" id="5024" type="lot"/>
    <field name="Qty" id="5016" type="uint32"/>
  </sbe:message>
  <sbe:message name="Referenced" id="8">
    <field name="Seq" id="5020" type="uint8"/>
    <field name="Side" id="5025" type="side" presence="constant" valueRef="side.Sell"/>
    <field name="Qty" id="5016" type="uint16"/>
  </sbe:message>
</sbe:messageSchema>
