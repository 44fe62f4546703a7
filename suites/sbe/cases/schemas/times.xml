<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="times" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="monthYear" semanticType="MonthYear">
      <type name="year" primitiveType="uint16" presence="optional"/>
      <type name="month" primitiveType="uint8"/>
      <type name="day" primitiveType="uint8" presence="optional"/>
      <type name="week" primitiveType="uint8" presence="optional"/>
    </composite>
    <enum name="timeUnit" encodingType="uint8">
      <validValue name="second">0</validValue>
      <validValue name="millisecond">3</validValue>
      <validValue name="nanosecond">9</validValue>
    </enum>
    <composite name="stampWithUnit">
      <type name="time" primitiveType="uint64"/>
      <type name="unit" primitiveType="uint8"/>
    </composite>
    <composite name="stampInNanos">
      <type name="time" primitiveType="uint64"/>
      <type name="unit" primitiveType="uint8" presence="constant" valueRef="timeUnit.nanosecond"/>
    </composite>
    <composite name="stampWithZone">
      <type name="time" primitiveType="uint64"/>
      <type name="unit" primitiveType="uint8"/>
      <type name="timezoneHour" primitiveType="int8"/>
      <type name="timezoneMinute" primitiveType="uint8"/>
    </composite>
    <type name="date" primitiveType="uint16" semanticType="LocalMktDate"/>
  </types>
  <sbe:message name="Maturity" id="1">
    <field name="Month" id="5035" type="monthYear"/>
    <field name="Date" id="5036" type="date"/>
  </sbe:message>
  <sbe:message name="Stamp" id="2">
    <field name="Sent" id="5037" type="stampWithUnit"/>
  </sbe:message>
  <sbe:message name="Nanos" id="3">
    <field name="Sent" id="5037" type="stampInNanos"/>
    <field name="Seq" id="5020" type="uint8"/>
  </sbe:message>
  <sbe:message name="Zoned" id="4">
    <field name="Sent" id="5037" type="stampWithZone"/>
  </sbe:message>
</sbe:messageSchema>
