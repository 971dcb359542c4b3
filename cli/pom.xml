<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>proofplay</groupId>
    <artifactId>proofplay</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <description>The proofplay command</description>

  <properties>
    <main.class>proofplay.cli.Proofplay</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>wasm</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>art</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>platform-api</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>db</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
  </dependencies>
</project>
