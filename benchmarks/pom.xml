<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pinstep</groupId>
    <artifactId>pinstep</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pinstep-benchmarks</artifactId>
  <description>Measures co-simulation against the simulator alone. Run it with make bench.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pinstep</groupId>
      <artifactId>pinstep-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
