'use strict';
// Finds a copy of graphql-js and the optional features that it has.

const fs = require('node:fs');
const path = require('node:path');

const INSTALL = `npm ci --prefix "${__dirname}"`;

function loadGraphql(packageDir) {
  const dir = path.resolve(packageDir ?? defaultPackageDir());
  if (!fs.existsSync(path.join(dir, 'package.json'))) {
    const cure = dir.startsWith(__dirname) ? `Run: ${INSTALL}` : 'Name a built copy of it.';
    throw new Error(`There is no graphql package in ${dir}. ${cure}`);
  }
  const graphql = requirePackage(dir);
  if (!(graphql.versionInfo?.major >= 16)) {
    throw new Error(`The package in ${dir} is not graphql 16 or later.`);
  }
  const directives = require(path.join(dir, 'type', 'directives.js'));
  return {
    graphql,
    nullOnErrorDirective: directives.GraphQLDisableErrorPropagationDirective?.name,
    parsesNullability: 'NON_NULL_ASSERTION' in graphql.Kind,
  };
}

function defaultPackageDir() {
  try {
    return path.dirname(require.resolve('graphql', { paths: [process.cwd()] }));
  } catch {
    return path.join(__dirname, 'node_modules', 'graphql-js-17');
  }
}

function requirePackage(dir) {
  try {
    return require(dir + path.sep);
  } catch (error) {
    throw new Error(`The package in ${dir} does not load: ${error.message}`, { cause: error });
  }
}

module.exports = { loadGraphql };
