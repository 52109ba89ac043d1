'use strict';

const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const os = require('node:os');
const path = require('node:path');
const { describe, test } = require('node:test');
const Ajv = require('ajv/dist/2020');

const ajv = new Ajv({ strict: false }).addSchema(require('../protocol.schema.json'), 'protocol');
const fits = (kind, line) => ajv.validate(`protocol#/$defs/${kind}`, line);
const inDrivers = (file) => path.join(__dirname, '..', file);
const graphqlJs = (dir) => [process.execPath, inDrivers('graphql-js/driver.js'), dir];

const DRIVERS = {
  'graphql-js-16': graphqlJs(inDrivers('graphql-js/node_modules/graphql-js-16')),
  'graphql-js-17': graphqlJs(inDrivers('graphql-js/node_modules/graphql-js-17')),
  'graphql-core': ['python3', inDrivers('graphql-core/driver.py')],
  'graphql-ruby': ['ruby', inDrivers('graphql-ruby/driver.rb')],
};

const schema = `scalar Any
  type Query { slow: Int quick: Int items: [Int] echo(someValue: Any, other: Int): Any }
  type Subscription { tick: Int }`;
const BIG = '123456789012345678901234567890';
const REQUESTS = {
  hello: { op: 'hello', protocol: 1 },
  parse: { op: 'parse', kind: 'document', source: '{ a(b: false) }' },
  print: { op: 'print', source: '{ a }' },
  build: { op: 'build-schema', schema: 'type Query { a: Missing }' },
  repeated: { op: 'build-schema', schema: 'type Query { a(b: Int, b: Int): Int }' },
  validate: { op: 'validate', schema, document: '{ unknown }' },
  refused: { op: 'validate', schema: 'type', document: '{ a }' },
  echo: {
    op: 'execute',
    schema,
    document: 'query ($v: Any) { echo(someValue: $v) }',
    variables: { v: { ['__proto__']: 1, text: '\u2028\u{1F600}' } },
    root: { echo: { $argument: 'someValue' } },
  },
  big: { op: 'execute', schema, document: '{ echo }', root: { echo: 'BIG' } },
  invalid: { op: 'execute', schema, document: '{ quick unknown }', root: {} },
  invalidStream: { op: 'subscribe', schema, document: 'subscription { unknown }', root: {} },
  late: {
    op: 'execute',
    schema,
    document: '{ slow quick items }',
    root: { slow: { $late: 1, ms: 9 }, quick: { $late: 2, ms: 3 }, items: [3, { $error: 'no' }] },
  },
  stream: {
    op: 'subscribe',
    schema,
    document: 'subscription { tick }',
    root: { tick: { $stream: [{ tick: 1 }, { tick: 2 }], then: 'complete' } },
  },
};

function talkTo([program, ...args]) {
  const lines = Object.values(REQUESTS).map((request, id) => JSON.stringify({ id, ...request }));
  const input = `${lines.join('\n').replace('"BIG"', BIG)}\n`;
  return spawnSync(program, args, { input, cwd: os.tmpdir(), encoding: 'utf8' });
}

for (const [name, command] of Object.entries(DRIVERS)) {
  const { stdout, stderr } = talkTo(command);
  // PyPI is not always within reach, so this one is judged only where it is present.
  const skip = name === 'graphql-core' && /not installed|too old/.test(stderr) && stderr;
  const answers = () =>
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  const answerTo = (request) => answers()[Object.keys(REQUESTS).indexOf(request)];

  describe(name, { skip }, () => {
    test('gives each request one answer that fits the schema', () => {
      assert.deepEqual(
        answers().map(({ id }) => id),
        [...Object.values(REQUESTS).keys()],
      );
      assert.deepEqual(
        answers().filter((answer) => !fits('answer', answer)),
        [],
      );
    });

    test('tells refusals apart, and names the rule', () => {
      assert.equal(answerTo('build').errors.length, 1);
      assert.equal(answerTo('repeated').errors.length, 1);
      assert.equal(answerTo('refused').schemaErrors.length, 1);
      assert.deepEqual(answerTo('validate').errors[0].rules, ['5.3.1']);
    });

    test('keeps a large integer exact, or declines the request', () => {
      if (name === 'graphql-js-16') assert.ok(answerTo('big').unsupported);
      else assert.ok(stdout.includes(`"echo":${BIG}`));
    });

    test('leaves the refusal of an invalid request to the library', () => {
      assert.equal(answerTo('invalid').response.errors.length, 1);
      assert.deepEqual(answerTo('invalid').calls, []);
      const callerValidates = name !== 'graphql-ruby';
      assert.equal('unsupported' in answerTo('invalidStream'), callerValidates);
    });

    test('keeps odd keys and odd text, and leaves absent arguments out', () => {
      assert.ok(stdout.includes('"echo":{"__proto__":1,'));
      assert.equal(answerTo('echo').response.data.echo.text, '\u2028\u{1F600}');
      assert.deepEqual(Object.keys(answerTo('echo').calls[0].arguments), ['someValue']);
    });

    test('yields late values in the order of their times, and raises at a list item', () => {
      const { calls, response } = answerTo('late');
      const finished = calls.filter(({ event }) => event === 'finish');
      assert.deepEqual(
        finished.map((call) => call.path),
        [['quick'], ['slow']],
      );
      assert.deepEqual(response.errors[0].path, ['items', 1]);
    });

    test('runs a subscription', () => {
      assert.deepEqual(answerTo('stream').events, [{ data: { tick: 1 } }, { data: { tick: 2 } }]);
    });
  });
}

test('the schema accepts these requests, and refuses lines that lack a member', () => {
  assert.ok(Object.values(REQUESTS).every((request) => fits('request', { id: 1, ...request })));
  assert.ok(!fits('request', { id: 1, op: 'validate', schema }));
  assert.ok(!fits('answer', { id: 1, response: {} }));
  assert.ok(!fits('answer', { id: 1, errors: [{}] }));
});

test('a driver without its package says so in one line, and fails', () => {
  const withoutPackage = [
    graphqlJs(__dirname + '/missing'),
    ['python3', '-S', inDrivers('graphql-core/driver.py')],
    ['ruby', '--disable-gems', inDrivers('graphql-ruby/driver.rb')],
  ];
  for (const { status, stdout, stderr } of withoutPackage.map(talkTo)) {
    assert.deepEqual({ status, stdout }, { status: 1, stdout: '' });
    assert.match(stderr, /^.*graphql.*\n$/);
  }
});
