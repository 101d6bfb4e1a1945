<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.orderup</groupId>
    <artifactId>orderup</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>services</artifactId>
  <packaging>pom</packaging>
  <description>What the services have in common: the libraries that they stand on, and the test kit.</description>

  <dependencies>
    <dependency>
      <groupId>dev.orderup</groupId>
      <artifactId>messaging</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <modules>
    <module>staff</module>
    <module>kitchen</module>
    <module>server</module>
    <module>ledger</module>
    <module>app</module>
  </modules>

  <profiles>
    <!-- Maven downloads test libraries even for a build that skips the tests, and a browser's driver is large. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.orderup</groupId>
          <artifactId>testkit</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
