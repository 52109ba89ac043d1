'use strict';
// The rules on directive definitions that graphql-js 17.1 lacks, so that a fault can take one away.

const keyOf = ({ kind, name }) => (kind.startsWith('Directive') ? '@' : '') + name.value;

/** The types and directives that a node mentions, at any depth. */
function mentions(node) {
  if (typeof node !== 'object' || node === null) return [];
  const own = ['Directive', 'NamedType'].includes(node.kind) ? [keyOf(node)] : [];
  const parts = Object.entries(node).filter(([member]) => member !== 'loc');
  return [...own, ...parts.flatMap(([, part]) => mentions(part))];
}

/** Throws if a schema's document breaks one of the rules, other than the one that is left out. */
function check({ definitions }, leftOut) {
  const named = definitions.filter(({ name }) => name);
  const next = (key) => named.filter((each) => keyOf(each) === key).flatMap(mentions);
  for (const definition of named.filter(({ kind }) => kind.startsWith('Directive'))) {
    const key = keyOf(definition);
    const reached = new Set(mentions(definition).filter((other) => other !== key));
    const through = new Set();
    reached.forEach((each) =>
      next(each).forEach((further) => (further === key ? through : reached).add(further)),
    );
    const broken = {
      defined: !named.some((each) => each.kind === 'DirectiveDefinition' && keyOf(each) === key),
      direct: mentions(definition).includes(key),
      indirect: through.size > 0,
    };
    const rule = Object.keys(broken).find((name) => broken[name] && name !== leftOut);
    if (rule) throw new Error(`${key} breaks the rule "${rule}".`);
  }
}

module.exports = { check };
