<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>proofplay</groupId>
    <artifactId>proofplay</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>acceptance</artifactId>
  <description>Tests of the whole product, with real processes</description>

  <dependencies>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>platform-api</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
