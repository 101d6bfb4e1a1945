<!-- Commands speak in sentences, not in logs. "up" sends its logs to files: see Logs.java. -->
<configuration>
  <root level="OFF"/>
</configuration>
