<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Conjugate Gears</name>
  <description>Gears as their tool, roller or mate really leaves them: hobbed, elliptic-fillet, convex-concave, cycloidal and nutation.</description>
  <version>1.0.0</version>
  <date>2026-12-21</date>
  <maintainer email="maintainers@users.noreply.conjugategears.example">The Conjugate Gears maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10</pythonmin>
  <depend type="python">numpy</depend>
  <depend type="python">scipy</depend>
  <depend type="python">matplotlib</depend>
  <tag>gear</tag>
  <tag>cycloidal</tag>
  <tag>reducer</tag>
  <content>
    <workbench>
      <classname>ConjugateGearsWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/workbench.svg</icon>
    </workbench>
  </content>
</package>
