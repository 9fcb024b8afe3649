<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pivotlab</groupId>
    <artifactId>pivotlab-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>pivotlab-phase1</artifactId>
  <description>DP1 and the other ways to a feasible basis.</description>
  <dependencies>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-phase2</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
