<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
    xmlns:l="http://libreoffice.org/extensions/description/2011"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.betacalc"/>
  <version value="0.2.0"/>
  <dependencies>
    <l:LibreOffice-minimal-version value="7.4" d:name="LibreOffice 7.4"
        xmlns:d="http://openoffice.org/extensions/description/2006"/>
  </dependencies>
  <publisher>
    <name lang="en">The BetaCalc project</name>
  </publisher>
  <icon>
    <default xlink:href="icon.png"/>
  </icon>
  <display-name>
    <name lang="en">BetaCalc</name>
  </display-name>
  <extension-description>
    <src lang="en" xlink:href="description.txt"/>
  </extension-description>
</description>
