<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pivotlab</groupId>
    <artifactId>pivotlab-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>pivotlab-pricing</artifactId>
  <description>Primal and dual pricing rules.</description>
  <dependencies>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
