<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pinstep</groupId>
    <artifactId>pinstep</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pinstep-scoreboards</artifactId>
  <description>Stimulus, comparison and waveform files.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pinstep</groupId>
      <artifactId>pinstep-reference-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>dev.pinstep</groupId>
      <artifactId>pinstep-rtl</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
