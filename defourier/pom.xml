<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.defourier</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>defourier</artifactId>
  <description>The whole library, without the command line</description>

  <properties>
    <wires.modules>true</wires.modules>
    <!-- There is no class to document. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>autointegrator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>causal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>errortheory</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>formula</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>precise</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>transforms-phi1</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>transforms-phi2</artifactId>
    </dependency>
  </dependencies>
</project>
