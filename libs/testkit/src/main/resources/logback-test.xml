<!-- A service under test prints only Order Up's own warnings. -->
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{0}: %msg%n%ex{5}</pattern>
    </encoder>
  </appender>
  <logger name="orderup" level="WARN"/>
  <root level="OFF">
    <appender-ref ref="console"/>
  </root>
</configuration>
