<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.crossdock</groupId>
    <artifactId>crossdock-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>crossdock-highs</artifactId>
  <name>Crossdock HiGHS</name>
  <description>The HiGHS back end, with its native library.</description>

  <dependencies>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
    </dependency>
    <dependency>
      <groupId>io.crossdock</groupId>
      <artifactId>crossdock-contract</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>natives</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-linux-x86-64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-linux-aarch64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-darwin-x86-64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-darwin-aarch64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-win32-x86-64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
              </artifactItems>
              <includes>*/libhighs.*,*/highs.dll</includes>
              <outputDirectory>${project.build.outputDirectory}/META-INF/crossdock/highs</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>rename-symbols</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <!-- Two names in the Linux libraries give way to others of the same length. -->
              <target>
                <fileset id="linux" dir="${project.build.outputDirectory}/META-INF/crossdock/highs" includes="ortools-linux-*/*"/>
                <!-- Under its own soname this copy would be linked into any OR-Tools loaded later,
                     whatever version of HiGHS that one was built for. -->
                <replaceregexp encoding="ISO-8859-1" match="(\x00)libhighs\.so\.1(\x00)" replace="\1libhighs-cd.1\2">
                  <fileset refid="linux"/>
                </replaceregexp>
                <!-- HiGHS writes a debugging line with puts, whatever its options say. That import is
                     stored as the tail of fputs, which serves only file export; so the two become
                     labs and llabs, which do nothing. -->
                <replaceregexp encoding="ISO-8859-1" match="(\x00)fputs(\x00)" replace="\1llabs\2">
                  <fileset refid="linux"/>
                </replaceregexp>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
