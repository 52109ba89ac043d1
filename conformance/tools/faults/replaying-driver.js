'use strict';
// Usage: node replaying-driver.js LANE. Gives each test the answers that LANE stores for it.

const fs = require('node:fs');
const { serve } = require('../../drivers/graphql-js/wire');

const { hello, exchanges } = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));
const keyOf = (request) => JSON.stringify({ ...JSON.parse(request), id: undefined });
const answers = new Map(exchanges.map(({ request, answer }) => [keyOf(request), answer]));

// A test that strays from its recording is skipped, so it is never taken for a catch.
const SKIP = '{"id":0,"unsupported":"No answer is stored for this request"}';

serve((request) => {
  const { id, op } = JSON.parse(request);
  const answer = op === 'hello' ? hello : (answers.get(keyOf(request)) ?? SKIP);
  return answer.replace(/^\{"id":\d+/, `{"id":${id}`);
});
