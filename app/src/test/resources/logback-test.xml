<!-- Tests that call the library would otherwise print every debug line. -->
<configuration>
  <root level="OFF"/>
</configuration>
