<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>warehouse</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Builds one application with each choice of dependencies, and runs it.</description>

  <modules>
    <module>highs</module>
    <module>scip</module>
    <module>neither</module>
    <module>fat-jar</module>
    <module>spring-boot</module>
    <module>spring-boot-4</module>
    <module>modules</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <other.platforms>none</other.platforms>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.crossdock</groupId>
        <artifactId>crossdock-bom</artifactId>
        <version>@project.version@</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <sourceDirectory>../app</sourceDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <executions>
            <execution>
              <id>default-test</id>
              <phase>none</phase>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.2.0</version>
          <executions>
            <execution>
              <id>run</id>
              <phase>verify</phase>
              <goals>
                <goal>run</goal>
              </goals>
              <configuration>
                <target>
                  <java classname="com.example.wms.Main" classpathref="maven.runtime.classpath" fork="true" failonerror="true">
                    <arg value="${expected}"/>
                  </java>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- A fat jar or an image may leave out the libraries of other platforms. -->
    <profile>
      <id>linux</id>
      <activation>
        <os>
          <name>linux</name>
        </os>
      </activation>
      <properties>
        <other.platforms>.*/ortools-(darwin|win32)-.*</other.platforms>
      </properties>
    </profile>
  </profiles>
</project>
