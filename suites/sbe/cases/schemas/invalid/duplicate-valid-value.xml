<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="generated" id="1" version="0">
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
    <enum name="Kind" encodingType="uint8">
      <validValue name="Off">0</validValue>
      <validValue name="Off">1</validValue>
    </enum>
  </types>
  <sbe:message name="Sample" id="1">
    <field name="A" id="65" type="Kind"/>
  </sbe:message>
</sbe:messageSchema>
