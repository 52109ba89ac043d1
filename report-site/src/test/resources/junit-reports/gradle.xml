<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="demo.KTest" tests="8" skipped="2" failures="3" errors="0" time="1.058">
  <properties/>
  <testcase name="assumes [spec:2]" classname="demo.KTest" time="0.128">
    <skipped/>
  </testcase>
  <testcase name="has a lid [spec:1/lid]" classname="demo.KTest" time="0.001"/>
  <testcase name="throws [spec:2]" classname="demo.KTest" time="0.052">
    <failure message="java.lang.IllegalStateException: boom" type="java.lang.IllegalStateException">java.lang.IllegalStateException: boom
</failure>
  </testcase>
  <testcase name="flaky [spec:2]" classname="demo.KTest" time="0.045">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;true&gt; but was: &lt;false&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;true&gt; but was: &lt;false&gt;
</failure>
  </testcase>
  <testcase name="plain()" classname="demo.KTest" time="0.0"/>
  <testcase name="quiet [spec:1/quiet]" classname="demo.KTest" time="0.0">
    <skipped/>
  </testcase>
  <testcase name="1 [spec:2/stops]" classname="demo.KTest" time="0.085"/>
  <testcase name="2 [spec:2/stops]" classname="demo.KTest" time="0.076">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;1&gt; but was: &lt;2&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;1&gt; but was: &lt;2&gt;
</failure>
  </testcase>
  <system-out><![CDATA[]]></system-out>
  <system-err><![CDATA[]]></system-err>
</testsuite>
