<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="sets" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <set name="bits8" encodingType="uint8">
      <choice name="First">0</choice>
      <choice name="Third">2</choice>
      <choice name="Last">7</choice>
    </set>
    <set name="bits16" encodingType="uint16">
      <choice name="First">0</choice>
      <choice name="Third">2</choice>
      <choice name="Last">15</choice>
    </set>
    <set name="bits32" encodingType="uint32">
      <choice name="First">0</choice>
      <choice name="Third">2</choice>
      <choice name="Last">31</choice>
    </set>
    <set name="bits64" encodingType="uint64">
      <choice name="First">0</choice>
      <choice name="Bit31">31</choice>
      <choice name="Bit32">32</choice>
      <choice name="Bit53">53</choice>
      <choice name="Last">63</choice>
    </set>
  </types>
  <sbe:message name="Narrow" id="1">
    <field name="U8" id="5005" type="bits8"/>
    <field name="U16" id="5006" type="bits16"/>
    <field name="U32" id="5007" type="bits32"/>
  </sbe:message>
  <sbe:message name="Wide" id="2">
    <field name="Flags" id="5015" type="bits64"/>
  </sbe:message>
</sbe:messageSchema>
