'use strict';
// A scratch copy of graphql-js, which is the only one that is ever changed.

const fs = require('node:fs');
const path = require('node:path');
const { loadGraphql } = require('../../drivers/graphql-js/load');

const DRIVER = path.resolve(__dirname, '../../drivers/graphql-js');
const ORIGINAL = path.join(DRIVER, 'node_modules', 'graphql-js-17');

class Library {
  constructor(dir) {
    if (!fs.existsSync(ORIGINAL)) {
      throw new Error(`graphql-js 17 is not installed. Run: npm ci --prefix "${DRIVER}"`);
    }
    fs.mkdirSync(dir, { recursive: true });
    this.dir = fs.realpathSync(dir);
    this.files = fs
      .readdirSync(ORIGINAL, { recursive: true })
      .map((file) => file.replaceAll(path.sep, '/'))
      .filter((file) => file.endsWith('.js') && !file.startsWith('__dev__'))
      .sort();
    for (const file of [...this.files, 'package.json']) {
      fs.cpSync(path.join(ORIGINAL, file), path.join(dir, file));
    }
  }

  /** Changes a file for good. */
  rewrite(file, change) {
    const copy = path.join(this.dir, file);
    fs.writeFileSync(copy, change(fs.readFileSync(copy, 'utf8')));
  }

  /** Runs `work` while each of the files is as `rewrite(source, file)` makes it. */
  async changed(files, rewrite, work) {
    const original = (file) => fs.readFileSync(path.join(ORIGINAL, file), 'utf8');
    const write = (file, text) => fs.writeFileSync(path.join(this.dir, file), text);
    try {
      files.forEach((file) => write(file, rewrite(original(file), file)));
      return await work();
    } finally {
      files.forEach((file) => write(file, original(file)));
    }
  }
}

// Far cheaper than a new thread, since V8 keeps the code of the files that did not change.
function loadAnew(dir) {
  for (const [file, loaded] of Object.entries(require.cache)) {
    if (file.startsWith(dir)) delete require.cache[file];
    else loaded.children = [];
  }
  return loadGraphql(dir);
}

module.exports = { Library, loadAnew };
