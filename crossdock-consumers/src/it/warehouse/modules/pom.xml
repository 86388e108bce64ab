<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>warehouse</artifactId>
    <version>1</version>
  </parent>

  <artifactId>modules</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-highs</artifactId>
    </dependency>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-scip</artifactId>
    </dependency>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-io</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>run</id>
            <configuration>
              <target combine.self="override">
                <property name="jars" refid="maven.runtime.classpath"/>
                <property name="image" location="${project.build.directory}/image"/>
                <java classname="com.example.wms.Main" classpath="${project.build.outputDirectory}" fork="true" failonerror="true">
                  <jvmarg value="--module-path=${jars}"/>
                  <jvmarg value="--add-modules=io.crossdock.core"/>
                  <sysproperty key="crossdock.isolate" value="true"/>
                  <arg value="planned by HiGHS"/>
                  <arg value="isolated"/>
                </java>
                <exec executable="${java.home}/bin/jlink" failonerror="true">
                  <arg value="--exclude-resources=regex:${other.platforms}"/>
                  <arg value="--module-path=${jars}"/>
                  <arg value="--add-modules=io.crossdock.highs,io.crossdock.scip,io.crossdock.io"/>
                  <arg value="--output=${image}"/>
                </exec>
                <java jvm="${image}/bin/java" classname="com.example.wms.Main" classpath="${project.build.outputDirectory}" fork="true" failonerror="true">
                  <arg value="planned by HiGHS"/>
                </java>
                <java jvm="${image}/bin/java" classname="com.example.wms.Main" classpath="${project.build.outputDirectory}" fork="true" failonerror="true">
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
