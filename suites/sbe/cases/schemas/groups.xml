<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="groups" id="7" version="0" byteOrder="littleEndian">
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
    <type name="lot" primitiveType="uint8" presence="constant">5</type>
    <composite name="smallDims">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint8"/>
    </composite>
    <composite name="wideDims">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint32" maxValue="2147483647"/>
    </composite>
    <composite name="boundedDims">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16" minValue="1" maxValue="2"/>
    </composite>
  </types>
  <sbe:message name="Two" id="1">
    <field name="Seq" id="5020" type="uint8"/>
    <group name="Bids" id="5045">
      <field name="Qty" id="5016" type="uint16"/>
    </group>
    <group name="Asks" id="5046">
      <field name="Qty" id="5016" type="uint32"/>
    </group>
  </sbe:message>
  <sbe:message name="Padded" id="2">
    <group name="Rows" id="5017" blockLength="8">
      <field name="Lot" id="5024" type="lot"/>
      <field name="Seq" id="5020" type="uint8"/>
      <field name="Qty" id="5016" type="uint16" offset="2"/>
    </group>
    <data name="Note" id="5018" type="text"/>
  </sbe:message>
  <sbe:message name="Nested" id="3">
    <group name="Legs" id="5049">
      <field name="Seq" id="5020" type="uint8"/>
      <group name="Fills" id="5047">
        <field name="Qty" id="5016" type="uint16"/>
      </group>
      <group name="Fees" id="5048">
        <field name="Fee" id="5033" type="int8"/>
      </group>
    </group>
  </sbe:message>
  <sbe:message name="Deep" id="4">
    <group name="Books" id="5053">
      <field name="Seq" id="5020" type="uint8"/>
      <group name="Levels" id="5052">
        <field name="Qty" id="5016" type="uint8"/>
        <group name="Orders" id="5051">
          <field name="Id" id="5050" type="uint8"/>
          <data name="Memo" id="5030" type="text"/>
        </group>
      </group>
    </group>
  </sbe:message>
  <sbe:message name="WithData" id="5">
    <group name="Rows" id="5017">
      <field name="Seq" id="5020" type="uint8"/>
      <data name="Memo" id="5030" type="text"/>
    </group>
    <group name="Fills" id="5047">
      <field name="Qty" id="5016" type="uint16"/>
    </group>
    <data name="Note" id="5018" type="text"/>
  </sbe:message>
  <sbe:message name="Small" id="6">
    <group name="Rows" id="5017" dimensionType="smallDims">
      <field name="Seq" id="5020" type="uint8"/>
    </group>
  </sbe:message>
  <sbe:message name="Wide" id="7">
    <group name="Rows" id="5017" dimensionType="wideDims">
      <field name="Seq" id="5020" type="uint8"/>
    </group>
  </sbe:message>
  <sbe:message name="Bounded" id="8">
    <group name="Rows" id="5017" dimensionType="boundedDims">
      <field name="Seq" id="5020" type="uint8"/>
    </group>
  </sbe:message>
  <sbe:message name="OnlyData" id="9">
    <group name="Rows" id="5017">
      <data name="Memo" id="5030" type="text"/>
    </group>
  </sbe:message>
  <sbe:message name="Heartbeat" id="10" blockLength="0">
  </sbe:message>
</sbe:messageSchema>
