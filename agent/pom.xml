<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.aleator</groupId>
    <artifactId>aleator-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>aleator-agent</artifactId>
  <name>Aleator agent</name>
  <description>A Java agent that installs the provider, and the generators on JDK 23 and later.</description>

  <!-- Optional, because the jar carries its own copies where no application can see them. -->
  <dependencies>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-generators</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.aleator</groupId>
      <artifactId>aleator-provider</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <!-- It overwrites the plain jar, which is the artifact already. -->
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <descriptors>
                <descriptor>src/main/assembly/agent.xml</descriptor>
              </descriptors>
              <archive>
                <manifestEntries>
                  <Premain-Class>org.aleator.agent.Agent</Premain-Class>
                  <Automatic-Module-Name>org.aleator.agent</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
