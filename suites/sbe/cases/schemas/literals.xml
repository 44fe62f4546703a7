<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="literals" id="7" version="0">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <type name="allOnes" primitiveType="uint64" presence="optional" nullValue="18446744073709551615"/>
    <type name="topBit" primitiveType="uint64" presence="optional" nullValue="9223372036854775808"/>
    <type name="greatest" primitiveType="int64" presence="optional" nullValue="9223372036854775807"/>
    <type name="least" primitiveType="int64" presence="optional" nullValue="-9223372036854775808"/>
    <type name="upperHalf" primitiveType="uint64" minValue="9223372036854775808" maxValue="18446744073709551614"/>
    <type name="zeroNull" primitiveType="uint8" presence="optional" nullValue="0" minValue="1" maxValue="255"/>
    <type name="minusOne" primitiveType="double" presence="optional" nullValue="-1"/>
    <type name="huge" primitiveType="uint64" presence="constant">18446744073709551614</type>
    <type name="tiny" primitiveType="int64" presence="constant">-9223372036854775807</type>
    <type name="word" primitiveType="uint32" presence="constant">4294967294</type>
    <enum name="wideCode" encodingType="uint16">
      <validValue name="Half">32768</validValue>
      <validValue name="Top">65534</validValue>
      <validValue name="Byte">255</validValue>
    </enum>
    <type name="label" primitiveType="char" length="6"/>
    <type name="latinLetter" primitiveType="char" characterEncoding="ISO-8859-1"/>
  </types>
  <sbe:message name="Nulls" id="1">
    <field name="A" id="5004" type="allOnes"/>
    <field name="B" id="5006" type="topBit"/>
    <field name="C" id="5007" type="greatest"/>
    <field name="D" id="5008" type="least"/>
    <field name="E" id="5009" type="zeroNull"/>
    <field name="F" id="5010" type="minusOne"/>
  </sbe:message>
  <sbe:message name="Bounds" id="2">
    <field name="A" id="5004" type="upperHalf"/>
    <field name="B" id="5006" type="upperHalf"/>
    <field name="C" id="5007" type="huge"/>
    <field name="D" id="5008" type="tiny"/>
    <field name="E" id="5009" type="word"/>
  </sbe:message>
  <sbe:message name="Codes" id="3">
    <field name="A" id="5004" type="wideCode"/>
    <field name="B" id="5006" type="wideCode"/>
    <field name="C" id="5007" type="wideCode"/>
  </sbe:message>
  <sbe:message name="Reals" id="4">
    <field name="A" id="5004" type="float"/>
    <field name="B" id="5006" type="double"/>
  </sbe:message>
  <sbe:message name="Padded" id="5" blockLength="10">
    <field name="A" id="5004" type="label"/>
    <field name="B" id="5006" type="uint8" offset="8"/>
  </sbe:message>
  <sbe:message name="Letter" id="6">
    <field name="A" id="5004" type="latinLetter"/>
  </sbe:message>
</sbe:messageSchema>
