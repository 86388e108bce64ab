<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose managed versions of other libraries would pass to every importer. -->
  <groupId>io.crossdock</groupId>
  <artifactId>crossdock-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>Crossdock BOM</name>
  <description>One version for all of Crossdock's modules.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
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
      <dependency>
        <groupId>io.crossdock</groupId>
        <artifactId>crossdock-contract</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- Lets `mvn spotless:apply` pass over this module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
