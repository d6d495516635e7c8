<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.nuthatch</groupId>
    <artifactId>nuthatch</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bundle-builder-core</artifactId>
  <description>A library to its npm package and component records.</description>

  <dependencies>
    <dependency>
      <groupId>dev.nuthatch</groupId>
      <artifactId>common</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.nuthatch</groupId>
      <artifactId>layouts</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.nuthatch</groupId>
      <artifactId>bundle-builder-toolchain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.nuthatch</groupId>
      <artifactId>doc-converter-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A test takes turns with its one worker and with npm, which leaves a core idle. -->
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>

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
