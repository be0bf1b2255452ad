<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>sinh-transform</artifactId>
  <version>1.0</version>
  <description>A third transform for defourier</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <defourier.version>0.1.0</defourier.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>api</artifactId>
      <version>${defourier.version}</version>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>testkit</artifactId>
      <version>${defourier.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.defourier</groupId>
      <artifactId>defourier</artifactId>
      <version>${defourier.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <!-- The tests use the integrator, which this module does not read. -->
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
