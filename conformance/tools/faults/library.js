'use strict';
// A scratch copy of graphql-js, which is the only one that is ever changed.

const fs = require('node:fs');
const path = require('node:path');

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

module.exports = { Library };
