<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pivotlab</groupId>
    <artifactId>pivotlab-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pivotlab-examples</artifactId>
  <description>Short programs that use Pivotlab.</description>
  <properties>
    <module.name>org.pivotlab.examples</module.name>
    <main.class>org.pivotlab.examples.Main</main.class>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.pivotlab</groupId>
      <artifactId>pivotlab-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/examples.jar</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
