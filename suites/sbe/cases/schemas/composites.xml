<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="composites" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="text">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <composite name="price">
      <type name="mantissa" primitiveType="int64" presence="optional"/>
      <type name="exponent" primitiveType="int8" presence="constant">-4</type>
    </composite>
    <enum name="side" encodingType="char">
      <validValue name="Buy">B</validValue>
      <validValue name="Sell">S</validValue>
    </enum>
    <type name="ccy" primitiveType="char" length="3"/>
    <composite name="money">
      <ref name="currency" type="ccy"/>
      <ref name="amount" type="price"/>
    </composite>
    <composite name="quote">
      <ref name="side" type="side"/>
      <ref name="bid" type="money"/>
      <ref name="ask" type="money"/>
    </composite>
    <composite name="withInline">
      <type name="id" primitiveType="uint8"/>
      <enum name="state" encodingType="uint8">
        <validValue name="Off">0</validValue>
        <validValue name="On">1</validValue>
      </enum>
      <set name="flags" encodingType="uint16">
        <choice name="Red">0</choice>
        <choice name="Blue">9</choice>
      </set>
      <composite name="span">
        <type name="low" primitiveType="int8"/>
        <type name="high" primitiveType="int16"/>
      </composite>
    </composite>
    <composite name="withGaps">
      <type name="tag" primitiveType="uint8"/>
      <type name="count" primitiveType="uint32" offset="4"/>
      <ref name="currency" type="ccy" offset="10"/>
    </composite>
  </types>
  <sbe:message name="Refs" id="1">
    <field name="Quote" id="5043" type="quote"/>
  </sbe:message>
  <sbe:message name="Inline" id="2">
    <field name="Seq" id="5020" type="uint32"/>
    <field name="Detail" id="5044" type="withInline"/>
  </sbe:message>
  <sbe:message name="Spaced" id="3">
    <field name="Seq" id="5020" type="uint8"/>
    <field name="Detail" id="5044" type="withGaps" offset="4"/>
    <field name="Qty" id="5016" type="uint16"/>
  </sbe:message>
  <sbe:message name="Reserved" id="4" blockLength="16">
    <field name="Seq" id="5020" type="uint8" offset="2"/>
    <field name="Qty" id="5016" type="uint32" offset="8"/>
    <data name="Note" id="5018" type="text"/>
  </sbe:message>
</sbe:messageSchema>
