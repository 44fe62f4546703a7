<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="includes" id="7" version="0" byteOrder="littleEndian" xmlns:xi="http://www.w3.org/2001/XInclude">
  <xi:include href="shared-types.xml"/>
  <types>
    <composite name="level">
      <ref name="px" type="price"/>
      <type name="size" primitiveType="uint16"/>
    </composite>
  </types>
  <sbe:message name="Top" id="1">
    <field name="Best" id="5054" type="level"/>
  </sbe:message>
</sbe:messageSchema>
