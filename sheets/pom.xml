<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.betacalc</groupId>
    <artifactId>betacalc</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>betacalc-sheets</artifactId>
  <name>BetaCalc sheets</name>
  <description>Workbooks as reliability models: cell functions, reports and the command line</description>

  <dependencies>
    <dependency>
      <groupId>org.betacalc</groupId>
      <artifactId>betacalc-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>
