<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.defourier</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lint-example</artifactId>
  <description>Compiles examples/${example} under our lint rules, which its own pom leaves out</description>

  <properties>
    <wires.modules>true</wires.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>defourier</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>../examples/${example}/target/lint</directory>
    <sourceDirectory>../examples/${example}/src/main/java</sourceDirectory>
    <testSourceDirectory>../examples/${example}/src/test/java</testSourceDirectory>
  </build>
</project>
