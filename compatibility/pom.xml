<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pivotlab</groupId>
    <artifactId>pivotlab-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>pivotlab-compatibility</artifactId>
  <description>Tests that what was released keeps working. It ships nothing.</description>
  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-explain</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-experiments</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
