<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.betacalc</groupId>
    <artifactId>betacalc</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>betacalc-bench</artifactId>
  <name>BetaCalc benchmark</name>
  <description>Measures BetaCalc beside OpenTURNS and NumPy</description>

  <dependencies>
    <dependency>
      <groupId>org.betacalc</groupId>
      <artifactId>betacalc-extension</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.libreoffice</groupId>
      <artifactId>libreoffice</artifactId>
    </dependency>
  </dependencies>
</project>
