#!/usr/bin/env node
'use strict';
// Usage: node driver.js [PACKAGE_DIR], where PACKAGE_DIR is a copy of the `graphql` package.

const { loadGraphql } = require('./load');
const { createResponder } = require('./operations');
const { serve } = require('./wire');

function main(packageDir) {
  // As on a server: without the library's checks for development.
  process.env.NODE_ENV ??= 'production';
  let library;
  try {
    library = loadGraphql(packageDir);
  } catch (error) {
    console.error(error.message.split('\n')[0]);
    process.exitCode = 1;
    return;
  }
  // Standard output is for answers alone, whatever a maintainer's build logs.
  globalThis.console = new console.Console(process.stderr);
  // graphql-js 16 abandons promises whose answer no longer matters; a server lives on too.
  process.on('unhandledRejection', (reason) => console.error(`Unhandled rejection: ${reason}`));
  // No answer holds a stack trace, and many requests make an error.
  Error.stackTraceLimit = 0;
  serve(createResponder(library));
}

main(process.argv[2]);
