<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.defourier</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>causal</artifactId>
  <description>Laplace inversion and the Kramers-Kronig relations</description>

  <properties>
    <wires.modules>true</wires.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>autointegrator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>formula</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>precise</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>transforms-phi1</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>transforms-phi2</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
