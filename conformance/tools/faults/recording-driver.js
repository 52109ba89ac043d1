'use strict';
// Usage: node recording-driver.js PACKAGE_DIR LOG. The graphql-js driver, which logs each exchange.

const fs = require('node:fs');
const { loadGraphql } = require('../../drivers/graphql-js/load');
const { createResponder } = require('../../drivers/graphql-js/operations');
const { serve } = require('../../drivers/graphql-js/wire');

const [packageDir, log] = process.argv.slice(2);
const respond = createResponder(loadGraphql(packageDir));
const file = fs.openSync(log, 'a');

serve(async (request) => {
  const answer = await respond(request);
  fs.writeSync(file, `${JSON.stringify({ request, answer })}\n`);
  return answer;
});
