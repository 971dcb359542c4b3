<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>proofplay</groupId>
    <artifactId>proofplay</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>level-service</artifactId>
  <description>Accounts, levels, runs and ratings; the only process with database access</description>

  <properties>
    <main.class>proofplay.service.LevelService</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>platform-api</artifactId>
    </dependency>
    <dependency>
      <groupId>proofplay</groupId>
      <artifactId>db</artifactId>
    </dependency>
  </dependencies>
</project>
