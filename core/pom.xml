<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.driftline</groupId>
    <artifactId>driftline-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>driftline-core</artifactId>
  <description>Series, trajectories, noise, methods, screening and smoothing</description>

  <dependencies>
    <dependency>
      <groupId>io.driftline</groupId>
      <artifactId>driftline-engine-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.driftline</groupId>
      <artifactId>driftline-engine-cpu</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
  </dependencies>
</project>
