<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.crossdock</groupId>
    <artifactId>crossdock-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>crossdock-examples</artifactId>
  <name>Crossdock examples</name>
  <description>Runnable samples and the command line.</description>

  <dependencies>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-highs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-scip</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
