<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pivotlab</groupId>
    <artifactId>pivotlab-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>pivotlab-engine</artifactId>
  <description>The running simplex: its state, its iterations, and making the answer true.</description>
  <dependencies>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-phase2</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-algebra</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
