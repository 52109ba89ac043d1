<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="2" failures="3" skipped="2" tests="10" time="0.126">
<testcase classname="test_k" name="test_lid" time="0.001"><properties><property name="spec" value="1/lid" /></properties></testcase>
<testcase classname="test_k" name="test_stops[1]" time="0.001"><properties><property name="spec" value="2/stops" /><property name="spec" value="1" /></properties></testcase>
<testcase classname="test_k" name="test_stops[2]" time="0.005"><properties><property name="spec" value="2/stops" /><property name="spec" value="1" /></properties><failure message="assert 2 == 1">record_property = &lt;function record_property.&lt;locals&gt;.append_property at 0x7f2abbf36f20&gt;
n = 2

    @pytest.mark.parametrize("n", [1, 2])
    def test_stops(record_property, n):
        record_property("spec", "2/stops"); record_property("spec", "1")
&gt;       assert n == 1
E       assert 2 == 1

test_k.py:13: AssertionError</failure></testcase>
<testcase classname="test_k" name="test_named[spec:2/stops]" time="0.000" />
<testcase classname="test_k" name="test_skipped[spec:1/quiet]" time="0.000"><skipped type="pytest.skip" message="later">/project/test_k.py:16: later</skipped></testcase>
<testcase classname="test_k" name="test_xfail" time="0.001"><properties><property name="spec" value="1/quiet" /></properties><skipped type="pytest.xfail" message="known" /></testcase>
<testcase classname="test_k" name="test_setup" time="0.002"><error message="failed on setup with &quot;RuntimeError: no db&quot;">@pytest.fixture
&gt;   def broken(): raise RuntimeError("no db")
                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^
E   RuntimeError: no db

test_k.py:3: RuntimeError</error></testcase>
<testcase classname="test_k" name="test_down" time="0.001"><properties><property name="spec" value="2" /></properties><failure message="assert 0">record_property = &lt;function record_property.&lt;locals&gt;.append_property at 0x7f2abbda4180&gt;
dirty = 1

    def test_down(record_property, dirty):
&gt;       record_property("spec", "2"); assert 0
                                      ^^^^^^^^
E       assert 0

test_k.py:24: AssertionError</failure></testcase>
<testcase classname="test_k" name="test_down" time="0.000"><properties><property name="spec" value="2" /></properties><error message="failed on teardown with &quot;RuntimeError: cleanup&quot;">@pytest.fixture
    def dirty():
        yield 1
&gt;       raise RuntimeError("cleanup")
E       RuntimeError: cleanup

test_k.py:7: RuntimeError</error></testcase>
<testcase classname="test_k" name="test_raises" time="0.000"><properties><property name="spec" value="2" /></properties><failure message="ValueError: boom">record_property = &lt;function record_property.&lt;locals&gt;.append_property at 0x7f2abbf37ce0&gt;

    def test_raises(record_property):
&gt;       record_property("spec", "2"); raise ValueError("boom")
                                      ^^^^^^^^^^^^^^^^^^^^^^^^
E       ValueError: boom

test_k.py:26: ValueError</failure></testcase>
<testcase classname="test_k.TestGroup" name="test_plain" time="0.000" /></testsuite></testsuites>