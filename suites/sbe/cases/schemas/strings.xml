<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="strings" id="7" version="0" byteOrder="littleEndian">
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
    <type name="code" primitiveType="char" length="6"/>
    <type name="latin" primitiveType="char" length="4" characterEncoding="ISO-8859-1"/>
    <type name="utf8" primitiveType="char" length="6" characterEncoding="UTF-8"/>
    <type name="fixedOctets" primitiveType="uint8" length="4"/>
    <composite name="tiny">
      <type name="length" primitiveType="uint8"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="ISO-8859-1"/>
    </composite>
    <composite name="varOctets">
      <type name="length" primitiveType="uint32" maxValue="1073741824"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
    <composite name="varUtf16">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-16LE"/>
    </composite>
  </types>
  <sbe:message name="Ascii" id="1">
    <field name="Code" id="5026" type="code"/>
    <field name="Letter" id="5019" type="char"/>
  </sbe:message>
  <sbe:message name="Encoded" id="2">
    <field name="Latin" id="5027" type="latin"/>
    <field name="Unicode" id="5028" type="utf8"/>
  </sbe:message>
  <sbe:message name="Octets" id="3">
    <field name="Digest" id="5029" type="fixedOctets"/>
  </sbe:message>
  <sbe:message name="Texts" id="4">
    <field name="Seq" id="5020" type="uint8"/>
    <data name="Note" id="5018" type="text"/>
    <data name="Memo" id="5030" type="tiny"/>
  </sbe:message>
  <sbe:message name="Blob" id="5">
    <data name="Payload" id="5031" type="varOctets"/>
  </sbe:message>
  <sbe:message name="Utf16" id="6">
    <data name="Note" id="5018" type="varUtf16"/>
  </sbe:message>
</sbe:messageSchema>
