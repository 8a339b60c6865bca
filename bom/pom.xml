<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, whose versions of other people's libraries would be forced on whoever imports this. -->
  <groupId>org.aleator</groupId>
  <artifactId>aleator-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Aleator BOM</name>
  <description>Keeps the versions of Aleator's modules in step.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-generators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-devices-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-devices-camera</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-devices-serial</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-devices-qcicada</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-devices</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-provider-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-provider</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-agent</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-numerics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-series</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-conformance</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-processes</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-learning</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.aleator</groupId>
        <artifactId>aleator-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <plugin>
        <!-- Nothing to format here, but "mvn spotless:apply" looks in every module. -->
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
