<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.betacalc</groupId>
    <artifactId>betacalc</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>betacalc-extension</artifactId>
  <name>BetaCalc extension</name>
  <description>The LibreOffice Calc add-in and its menu</description>

  <dependencies>
    <dependency>
      <groupId>org.betacalc</groupId>
      <artifactId>betacalc-sheets</artifactId>
    </dependency>
    <dependency>
      <groupId>org.libreoffice</groupId>
      <artifactId>libreoffice</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
