<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="trading_big_endian" id="7" version="0" byteOrder="bigEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="text">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <type name="code" primitiveType="char" length="8"/>
    <enum name="side" encodingType="char">
      <validValue name="Buy">1</validValue>
      <validValue name="Sell">2</validValue>
    </enum>
    <composite name="price">
      <type name="mantissa" primitiveType="int64" presence="optional"/>
      <type name="exponent" primitiveType="int8" presence="constant">-4</type>
    </composite>
    <set name="flags" encodingType="uint64">
      <choice name="Hidden">0</choice>
      <choice name="Audit">40</choice>
    </set>
  </types>
  <sbe:message name="Order" id="1">
    <field name="Code" id="5026" type="code"/>
    <field name="Side" id="5025" type="side"/>
    <field name="Px" id="5032" type="price"/>
    <field name="Id" id="5050" type="uint64"/>
  </sbe:message>
  <sbe:message name="Ack" id="2">
    <field name="Id" id="5050" type="uint64"/>
    <field name="Px" id="5032" type="price"/>
    <field name="Side" id="5025" type="side"/>
    <field name="Code" id="5026" type="code"/>
  </sbe:message>
  <sbe:message name="Basket" id="3">
    <group name="Legs" id="5049" blockLength="12">
      <field name="Code" id="5026" type="code"/>
      <field name="Qty" id="5016" type="uint16"/>
      <group name="Fees" id="5048">
        <field name="Fee" id="5033" type="int16"/>
      </group>
    </group>
  </sbe:message>
  <sbe:message name="Reject" id="4">
    <field name="Code" id="5026" type="code"/>
    <data name="Note" id="5018" type="text"/>
  </sbe:message>
  <sbe:message name="Risk" id="5">
    <field name="Single" id="5009" type="float"/>
    <field name="Flags" id="5015" type="flags"/>
  </sbe:message>
</sbe:messageSchema>
