<?xml version="1.0" encoding="UTF-8"?>
<!-- There are no goals, but Maven warns about a plugin block that has no descriptor. -->
<plugin>
  <name>Plumbline site</name>
  <groupId>${project.groupId}</groupId>
  <artifactId>${project.artifactId}</artifactId>
  <version>${project.version}</version>
  <goalPrefix>plumbline</goalPrefix>
  <mojos/>
</plugin>
