<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.nuthatch</groupId>
    <artifactId>nuthatch</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>impact</artifactId>
  <description>Finds what an app uses of a library, and which of those uses an upgrade breaks.</description>

  <dependencies>
    <dependency>
      <groupId>dev.nuthatch</groupId>
      <artifactId>common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Dev mode runs with -Dquick and no lifecycle, in which Maven cannot find a test jar. -->
    <profile>
      <id>fixtures</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.nuthatch</groupId>
          <artifactId>common</artifactId>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
