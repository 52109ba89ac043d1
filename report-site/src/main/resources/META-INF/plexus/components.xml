<?xml version="1.0" encoding="UTF-8"?>
<!-- Not a Sisu index, since Maven 3.8 cannot read annotations from Java 17 classes. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>plumbline</role-hint>
      <implementation>dev.plumbline.site.internal.maven.GateExtension</implementation>
    </component>
  </components>
</component-set>
