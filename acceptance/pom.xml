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

  <properties>
    <proofplay.acceptance.skip>false</proofplay.acceptance.skip>
    <skipTests>${proofplay.acceptance.skip}</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>art</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>platform-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>view</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.icegreen</groupId>
      <artifactId>greenmail</artifactId>
      <version>2.1.13</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.10.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>db</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
