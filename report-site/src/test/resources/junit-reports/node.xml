<?xml version="1.0" encoding="utf-8"?>
<testsuites>
	<testcase name="/project/bad.test.js" time="0.245208" classname="test" failure="test failed">
		<failure type="testCodeFailure" message="test failed">
[Error: test failed] { code: 'ERR_TEST_FAILURE', failureType: 'testCodeFailure', cause: 'test failed', exitCode: 1, signal: null }
		</failure>
	</testcase>
	<testcase name="has a lid [spec:1/lid]" time="0.000937" classname="test"/>
	<testsuite name="boiling [spec:2]" time="0.010988" disabled="0" errors="0" tests="3" failures="2" skipped="0">
		<testcase name="stops" time="0.001636" classname="test" failure="1 == 2">
			<failure type="testCodeFailure" message="1 == 2">
Error [ERR_TEST_FAILURE]: 1 == 2
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: AssertionError [ERR_ASSERTION]: 1 == 2
    generatedMessage: true,
    code: 'ERR_ASSERTION',
    actual: 1,
    expected: 2,
    operator: '=='
  }
}
			</failure>
		</testcase>
		<testcase name="throws" time="0.000101" classname="test" failure="x">
			<failure type="testCodeFailure" message="x">
Error [ERR_TEST_FAILURE]: x
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: TypeError [Error]: x
}
			</failure>
		</testcase>
		<testsuite name="inner" time="0.000550" disabled="0" errors="0" tests="2" failures="0" skipped="0">
			<testcase name="stops" time="0.000149" classname="test"/>
			<testcase name="stops" time="0.000071" classname="test"/>
		</testsuite>
	</testsuite>
	<testcase name="quiet [spec:1/quiet]" time="0.000126" classname="test">
		<skipped type="skipped" message="later"/>
	</testcase>
	<testcase name="todo [spec:1/quiet]" time="0.000229" classname="test" failure="no">
		<skipped type="todo" message="true"/>
		<failure type="testCodeFailure" message="no">
[Error [ERR_TEST_FAILURE]: no] {
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: AssertionError [ERR_ASSERTION]: no
    generatedMessage: false,
    code: 'ERR_ASSERTION',
    actual: undefined,
    expected: undefined,
    operator: 'fail'
  }
}
		</failure>
	</testcase>
	<testsuite name="parent [spec:1]" time="0.000496" disabled="0" errors="0" tests="1" failures="0" skipped="0">
		<testcase name="child" time="0.000208" classname="test"/>
	</testsuite>
	<testsuite name="hook [spec:2]" time="0.000177" disabled="0" errors="0" tests="1" failures="1" skipped="0">
		<testcase name="never" time="0.000000" classname="test" failure="test did not finish before its parent and was cancelled">
			<failure type="cancelledByParent" message="test did not finish before its parent and was cancelled">
[Error [ERR_TEST_FAILURE]: test did not finish before its parent and was cancelled] { code: 'ERR_TEST_FAILURE', failureType: 'cancelledByParent', cause: 'test did not finish before its parent and was cancelled' }
			</failure>
		</testcase>
	</testsuite>
	<testcase name="empty [spec:2]" time="0.000105" classname="test"/>
	<testcase name="off [spec:2]" time="0.000085" classname="test">
		<skipped type="skipped" message="true"/>
	</testcase>
	<testcase name="slow [spec:2]" time="0.059762" classname="test" failure="test timed out after 10ms">
		<failure type="testTimeoutFailure" message="test timed out after 10ms">
[Error [ERR_TEST_FAILURE]: test timed out after 10ms] { code: 'ERR_TEST_FAILURE', failureType: 'testTimeoutFailure', cause: 'test timed out after 10ms' }
		</failure>
	</testcase>
	<testcase name="plain" time="0.012952" classname="test"/>
	<!-- tests 13 -->
	<!-- suites 5 -->
	<!-- pass 5 -->
	<!-- fail 4 -->
	<!-- cancelled 2 -->
	<!-- skipped 1 -->
	<!-- todo 1 -->
	<!-- duration_ms 687.864692 -->
</testsuites>
