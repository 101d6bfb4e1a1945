<!-- Commands print their own messages, so logging is off. Only "up" logs, to files: see LoggingSetup.java. -->
<configuration>
  <root level="OFF"/>
</configuration>
