<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pinstep</groupId>
    <artifactId>pinstep</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pinstep-rtl</artifactId>
  <description>The bundled clones and their bench files, as resources.</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>dev/pinstep/rtl</targetPath>
        <excludes>
          <exclude>pom.xml</exclude>
          <exclude>target/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
