<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>warehouse</artifactId>
    <version>1</version>
  </parent>

  <artifactId>spring-boot</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-highs</artifactId>
    </dependency>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-scip</artifactId>
    </dependency>
    <!-- The logging that Spring Boot 2.7 forces. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>1.7.36</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>1.7.36</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <version>3.5.16</version>
        <executions>
          <execution>
            <goals>
              <goal>repackage</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>run</id>
            <configuration>
              <target combine.self="override">
                <java jar="${project.build.directory}/spring-boot-1.jar" fork="true" failonerror="true">
                  <arg value="planned by HiGHS"/>
                </java>
                <java jar="${project.build.directory}/spring-boot-1.jar" fork="true" failonerror="true">
                  <sysproperty key="crossdock.solver" value="scip"/>
                  <sysproperty key="crossdock.isolate" value="true"/>
                  <arg value="planned by SCIP"/>
                  <arg value="isolated"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
