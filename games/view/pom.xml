<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>proofplay</groupId>
    <artifactId>proofplay</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>view</artifactId>
  <description>Each game's looks and controls, drawn on a Canvas</description>

  <dependencies>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>rules</artifactId>
    </dependency>
  </dependencies>
</project>
