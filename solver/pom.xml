<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pivotlab</groupId>
    <artifactId>pivotlab-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>pivotlab-solver</artifactId>
  <description>The solver, with warm starts and analysis.</description>
  <properties>
    <!-- These tests are a third of the build, and no other module can be built beside them. -->
    <forkCount>2</forkCount>
    <test.jit>${jit.full}</test.jit>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-phase1</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-presolve</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-io</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-interior</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
