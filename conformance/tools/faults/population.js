'use strict';
// All faults that can be planted in a copy of graphql-js, and seeded samples of them.

const crypto = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { findSites } = require('./sites');
const LEFT_OUT = require('./left-out.json');
const SECTIONS = require('./sections.json');

function listFaults(library) {
  return library.files.flatMap((file) => {
    const source = fs.readFileSync(path.join(library.dir, file), 'utf8');
    return findSites(source).flatMap((site) => {
      const sections = sectionsOf(file, site.names);
      if (!sections) return [];
      const code = readable(source.slice(site.start, site.end));
      return site.changes.map((change) => {
        const id = `${file}:${site.line}:${site.column}:${change}`;
        return { id, file, site, change, code, sections };
      });
    });
  });
}

/** The right sections for code within these names, or undefined if it is left out. */
function sectionsOf(file, names) {
  const lists = (words, name) => words.split(' ').includes(name);
  const omitted = Object.values(LEFT_OUT)
    .flatMap(Object.entries)
    .filter(([prefix]) => file.startsWith(prefix));
  // The innermost name that either table lists decides.
  for (const name of [...names.toReversed(), '*']) {
    if (omitted.some(([, words]) => lists(words, name))) return undefined;
    const entry = Object.entries(SECTIONS[file] ?? {}).find(([words]) => lists(words, name));
    if (entry) return entry[1].split(' ');
  }
  throw new Error(`${file} is in neither sections.json nor left-out.json; add it to one of them.`);
}

function readable(code) {
  const plain = code.replace(/\(0, (\S+?)\)/g, '$1').replace(/\b\w+_ts_1\./g, '');
  return plain.replace(/\s+/g, ' ').slice(0, 120);
}

const isRightSection = (fault, section) =>
  fault.sections.some((right) => section === right || section.startsWith(`${right}.`));

/** The items in an order that depends only on the seed and their ids. */
function shuffled(items, seed) {
  const rank = ({ id }) => crypto.hash('md5', `${seed} ${id}`);
  return items
    .map((item) => ({ item, rank: rank(item) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ item }) => item);
}

module.exports = { isRightSection, listFaults, shuffled };
