<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="notation" id="7" version="2">
  <types>
    <type name="Word" primitiveType="uint16"/>
    <set name="Marks" encodingType="uint8">
      <choice name="Last">0</choice>
    </set>
    <composite name="messageHeader">
      <ref name="blockLength" type="Word"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
      <ref name="flags" type="Marks"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <ref name="numInGroup" type="Word"/>
    </composite>
    <composite name="Text">
      <type name="length" primitiveType="uint8"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <enum name="Side" encodingType="char">
      <validValue name="Buy" deprecated="1">B</validValue>
      <validValue name="Other">O</validValue>
    </enum>
    <enum name="Reason" encodingType="uint8">
      <validValue name="Other">99</validValue>
    </enum>
    <type name="Venue" primitiveType="char" length="4" presence="constant">XY</type>
    <type name="Grade" primitiveType="char" presence="optional" nullValue="?"/>
    <type name="Code" primitiveType="char" length="3"/>
    <type name="Pair" primitiveType="uint8" length="2"/>
    <composite name="Narrow">
      <type name="value" primitiveType="uint8"/>
      <enum name="state" encodingType="uint8" offset="2">
        <validValue name="Open">1</validValue>
      </enum>
    </composite>
    <composite name="Wide">
      <type name="value" primitiveType="uint32"/>
    </composite>
    <composite name="Settlement">
      <type name="mantissa" primitiveType="int64"/>
      <type name="exponent" primitiveType="int8"/>
      <type name="isFinal" primitiveType="uint8"/>
    </composite>
    <composite name="Cents">
      <type name="mantissa" primitiveType="int64"/>
      <type name="exponent" primitiveType="int8" presence="constant">-2</type>
    </composite>
    <type name="Letter" primitiveType="char" characterEncoding="ISO-8859-1"/>
    <composite name="CentsOrNone">
      <type name="mantissa" primitiveType="int64" presence="optional" nullValue="0"/>
      <type name="exponent" primitiveType="int8" presence="constant">-2</type>
    </composite>
  </types>
  <sbe:message name="Descending" id="1">
    <field name="Z" id="30" type="uint8"/>
    <field name="Y" id="29" type="uint16"/>
    <group name="X" id="28">
      <field name="XA" id="27" type="uint8"/>
    </group>
    <group name="W" id="26">
      <field name="WA" id="25" type="uint16"/>
    </group>
    <data name="V" id="24" type="Text"/>
    <data name="U" id="23" type="Text"/>
  </sbe:message>
  <sbe:message name="Dated" id="2" sinceVersion="2">
    <field name="Old" id="1" type="Side" deprecated="2" description="Size > 0 &amp; offset='9'"/>
    <field name="Market" id="2" type="Venue"/>
    <field name="Rating" id="3" type="Grade"/>
    <field name="Label" id="4" type="Code"/>
  </sbe:message>
  <sbe:message name="Alike" id="3">
    <field name="A" id="5" type="Side"/>
    <field name="B" id="6" type="Reason"/>
    <field name="C" id="7" type="Narrow"/>
    <field name="D" id="8" type="Wide"/>
  </sbe:message>
  <sbe:message name="Prices" id="4">
    <field name="Close" id="9" type="Settlement"/>
    <field name="Change" id="10" type="Cents"/>
    <field name="Fee" id="11" type="Cents"/>
  </sbe:message>
  <sbe:message name="Items" id="5">
    <field name="Both" id="12" type="Pair"/>
  </sbe:message>
  <sbe:message name="Grown" id="6">
    <field name="Initial" id="13" type="Letter"/>
    <field name="Ceiling" id="14" type="CentsOrNone"/>
    <group name="Later" id="15" sinceVersion="2">
      <field name="LaterA" id="16" type="uint8"/>
    </group>
    <data name="Note" id="17" type="Text"/>
  </sbe:message>
  <sbe:message name="Twice" id="7">
    <field name="Bid" id="18" type="CentsOrNone"/>
    <field name="Ask" id="19" type="CentsOrNone" sinceVersion="2"/>
  </sbe:message>
</sbe:messageSchema>
