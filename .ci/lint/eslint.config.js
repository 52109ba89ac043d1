'use strict';

const { configs } = require('@eslint/js');
const globals = require('globals');

const BROWSER = ['report-site/src/main/resources/**'];

module.exports = [
  configs.recommended,
  { rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_' }], 'prefer-const': 'error' } },
  { ignores: BROWSER, languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  {
    files: BROWSER.map((dir) => `${dir}/*.js`),
    languageOptions: { sourceType: 'script', globals: globals.browser },
  },
  { files: ['conformance/servers/*.js'], languageOptions: { sourceType: 'module' } },
];
