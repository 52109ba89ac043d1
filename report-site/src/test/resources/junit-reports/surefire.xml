<?xml version="1.0" encoding="UTF-8"?>
<testsuite version="3.0.2" name="demo.KTest" time="0.28" tests="0" errors="0" skipped="0" failures="0">
  <properties>
  </properties>
  <testcase name="assumes [spec:2]" classname="demo.KTest" time="0.0">
    <skipped type="org.opentest4j.TestAbortedException"><![CDATA[org.opentest4j.TestAbortedException: Assumption failed: no net
]]></skipped>
  </testcase>
  <testcase name="has a lid [spec:1/lid]" classname="demo.KTest" time="0.027"/>
  <testcase name="throws [spec:2]" classname="demo.KTest" time="0.027">
    <error message="boom" type="java.lang.IllegalStateException"><![CDATA[java.lang.IllegalStateException: boom
]]></error>
    <rerunError message="boom" type="java.lang.IllegalStateException">
      <stackTrace><![CDATA[java.lang.IllegalStateException: boom
]]></stackTrace>
    </rerunError>
  </testcase>
  <testcase name="flaky [spec:2]" classname="demo.KTest" time="0.03">
    <flakyFailure message="expected: &lt;true&gt; but was: &lt;false&gt;" type="org.opentest4j.AssertionFailedError">
      <stackTrace><![CDATA[org.opentest4j.AssertionFailedError: expected: <true> but was: <false>
]]></stackTrace>
    </flakyFailure>
  </testcase>
  <testcase name="plain" classname="demo.KTest" time="0.012"/>
  <testcase name="quiet [spec:1/quiet]" classname="demo.KTest" time="0.0">
    <skipped message="later"/>
  </testcase>
  <testcase name="stops(int) 1 [spec:2/stops]" classname="demo.KTest" time="0.084"/>
  <testcase name="stops(int) 2 [spec:2/stops]" classname="demo.KTest" time="0.017">
    <failure message="expected: &lt;1&gt; but was: &lt;2&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: expected: <1> but was: <2>
]]></failure>
    <rerunFailure message="expected: &lt;1&gt; but was: &lt;2&gt;" type="org.opentest4j.AssertionFailedError">
      <stackTrace><![CDATA[org.opentest4j.AssertionFailedError: expected: <1> but was: <2>
]]></stackTrace>
    </rerunFailure>
  </testcase>
  <testcase name="" classname="Set-up [spec:2]" time="0.04">
    <error message="no db" type="java.lang.IllegalStateException"><![CDATA[java.lang.IllegalStateException: no db
]]></error>
    <rerunError message="no db" type="java.lang.IllegalStateException">
      <stackTrace><![CDATA[java.lang.IllegalStateException: no db
]]></stackTrace>
    </rerunError>
  </testcase>
</testsuite>
