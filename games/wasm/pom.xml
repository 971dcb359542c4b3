<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>proofplay</groupId>
    <artifactId>proofplay</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>wasm</artifactId>
  <description>Game packages, and their WebAssembly on the JVM</description>

  <dependencies>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>platform-api</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>view</artifactId>
    </dependency>
    <dependency>
      <groupId>run.endive</groupId>
      <artifactId>compiler</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
