<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>warehouse</artifactId>
    <version>1</version>
  </parent>

  <artifactId>fat-jar</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-highs</artifactId>
    </dependency>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-scip</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <filters>
                <filter>
                  <artifact>io.crossdock:*</artifact>
                  <excludes>
                    <exclude>%regex[${other.platforms}]</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>com.example.wms.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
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
                <java jar="${project.build.directory}/fat-jar-1.jar" fork="true" failonerror="true">
                  <arg value="planned by HiGHS"/>
                </java>
                <java jar="${project.build.directory}/fat-jar-1.jar" fork="true" failonerror="true">
                  <sysproperty key="crossdock.solver" value="scip"/>
                  <arg value="planned by SCIP"/>
                </java>
                <java jar="${project.build.directory}/fat-jar-1.jar" fork="true" failonerror="true">
                  <sysproperty key="crossdock.isolate" value="true"/>
                  <arg value="planned by HiGHS"/>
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
