'use strict';
// What the two commands of this folder share.

const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const ROOT = path.resolve(__dirname, '../../..');
const LAUNCHER = { type: 'string', default: path.join(ROOT, 'plumbline') };

/** Gives `main` a scratch folder, and prints what it returns, or the message of what it throws. */
async function runCommand(main) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'plumbline-faults-'));
  process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));
  try {
    console.log(await main(scratch));
  } catch (error) {
    console.error(error.message);
    process.exitCode = 2;
  }
}

module.exports = { LAUNCHER, ROOT, runCommand };
