<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pivotlab</groupId>
    <artifactId>pivotlab-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>pivotlab-phase2</artifactId>
  <description>The interface through which a method steers, and the standard phase-2 methods.</description>
  <dependencies>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-pricing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-ratio-tests</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
