#!/usr/bin/env node
'use strict';
// Usage: node driver.js [PROJECT_DIR], where PROJECT_DIR has graphql-jit and graphql installed.

const { createRequire } = require('node:module');
const path = require('node:path');
const { serve } = require('../graphql-js/wire');
const { createResponder } = require('./operations');

function main(projectDir = __dirname) {
  process.env.NODE_ENV ??= 'production';
  const load = createRequire(path.resolve(projectDir, 'package.json'));
  let library;
  try {
    const { version } = load('./node_modules/graphql-jit/package.json');
    library = { jit: load('graphql-jit'), graphql: load('graphql'), version };
  } catch {
    console.error(`graphql-jit is not installed. Run: npm ci --prefix "${projectDir}"`);
    process.exitCode = 1;
    return;
  }
  // A server lives on after these, and so does the driver.
  process.on('unhandledRejection', (reason) => console.error(`Unhandled rejection: ${reason}`));
  serve(createResponder(library));
}

main(process.argv[2]);
