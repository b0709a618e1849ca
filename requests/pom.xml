<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.driftline</groupId>
    <artifactId>driftline-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>driftline-requests</artifactId>
  <description>What a front end asks for: its settings, their checks, and the run</description>

  <dependencies>
    <dependency>
      <groupId>io.driftline</groupId>
      <artifactId>driftline-results</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
