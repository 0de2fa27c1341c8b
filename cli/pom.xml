<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pinstep</groupId>
    <artifactId>pinstep</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pinstep-cli</artifactId>
  <description>The pinstep command.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pinstep</groupId>
      <artifactId>pinstep-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
  </dependencies>
</project>
