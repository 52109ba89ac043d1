'use strict';
// Finds the places in a source file where a fault can be planted, and rewrites them.

const acorn = require('acorn');
const walk = require('acorn-walk');

const RAISES =
  /\b(reportError|reportInvalid\w+|on\w*Error|handleFieldError|invariant|devAssert|errors\.push|collectedErrors\.add)\)?$/;
const COMPARISONS = new Set(['===', '!==', '==', '!=', '<', '<=', '>', '>=', 'in', 'instanceof']);
const LOOPS = new Set(['WhileStatement', 'DoWhileStatement', 'ForStatement']);

// A forced condition is still evaluated, since some consume a token. So a fault has no effect
// until its site yields the value named by `actsOn`.
const FORCE_TRUE = { rewrite: (code) => `((${code}) || true)`, actsOn: [false] };
const FORCE_FALSE = { rewrite: (code) => `((${code}) && false)`, actsOn: [true] };
const CHANGES = {
  off: { rewrite: () => ';', actsOn: [true] },
  flip: { rewrite: (code) => `(!(${code}))`, actsOn: [true, false] },
  true: FORCE_TRUE,
  false: FORCE_FALSE,
  and: FORCE_TRUE,
  or: FORCE_FALSE,
  case: { rewrite: () => 'NaN', actsOn: [true] },
};

/** Each site has its range, line, column, enclosing `names` and the `changes` that fit it. */
function findSites(source) {
  const isRaise = (node) =>
    node?.type === 'ThrowStatement' ||
    (node?.type === 'ExpressionStatement' &&
      node.expression.type === 'CallExpression' &&
      RAISES.test(source.slice(node.start, node.expression.callee.end)));
  const sites = [];
  const program = acorn.parse(source, { ecmaVersion: 'latest', locations: true });
  walk.fullAncestor(program, (node, _state, path) => {
    const ancestors = path.slice(0, path.indexOf(node));
    const parent = ancestors.at(-1);
    const changes = ancestors.some(isRaise) ? [] : changesFor(node, parent, isRaise);
    if (changes.length === 0) return;
    const { line, column } = node.loc.start;
    const names = ancestors.map(nameOf).filter(Boolean);
    const subject = changes[0] === 'case' && ancestors.findLast((a) => a.discriminant).discriminant;
    const { start, end } = node;
    sites.push({ start, end, line, column: column + 1, names, changes, subject });
  });
  return sites.sort((a, b) => a.start - b.start || b.end - a.end);
}

function changesFor(node, parent, isRaise) {
  if (isRaise(node)) return ['off'];
  if (parent?.type === 'SwitchStatement' || parent?.type === 'SwitchCase') {
    return node !== parent.discriminant && /Literal|Expression$/.test(node.type) ? ['case'] : [];
  }
  if (node.type === 'Literal') return [];
  if (parent?.test === node) {
    if (LOOPS.has(parent.type)) return ['flip'];
    // Forcing such a guard false would repeat the fault that switches its error off.
    const body =
      parent.consequent.body?.length === 1 ? parent.consequent.body[0] : parent.consequent;
    return isRaise(body) && !parent.alternate ? ['flip', 'true'] : ['flip', 'true', 'false'];
  }
  if (isJunction(parent)) {
    return node.operator === parent.operator ? [] : [parent.operator === '&&' ? 'and' : 'or'];
  }
  return isCondition(node) && parent.operator !== '!' ? ['flip'] : [];
}

const isJunction = (node) => node?.operator === '&&' || node?.operator === '||';

function isCondition(node) {
  if (isJunction(node)) return isCondition(node.left) || isCondition(node.right);
  return node.operator === '!' || COMPARISONS.has(node.operator);
}

function nameOf(node) {
  if (node.left?.object?.name === 'exports') return node.left.property.name;
  const holdsFunction = node.type === 'VariableDeclarator' && /Function/.test(node.init?.type);
  if (holdsFunction || /Declaration$/.test(node.type)) return node.id?.name;
  return node.key?.name;
}

function plant(source, site, change) {
  const code = source.slice(site.start, site.end);
  return source.slice(0, site.start) + CHANGES[change].rewrite(code) + source.slice(site.end);
}

/** The source with each site reporting its value to the global `probe(site.number, value)`. */
function instrument(source, sites) {
  const inserts = sites.flatMap((site) => {
    const [before, after] = probeFor(site, source);
    return [
      { at: site.start, rank: 1, size: site.start - site.end, text: before },
      { at: site.end, rank: 0, size: site.end - site.start, text: after },
    ];
  });
  inserts.sort((a, b) => a.at - b.at || a.rank - b.rank || a.size - b.size);
  const pieces = inserts.map(({ at, text }, i) => source.slice(inserts[i - 1]?.at ?? 0, at) + text);
  return pieces.join('') + source.slice(inserts.at(-1)?.at ?? 0);
}

function probeFor({ changes, number, subject }, source) {
  if (changes[0] === 'off') return [`{ probe(${number}, true); `, ' }'];
  if (changes[0] !== 'case') return [` probe(${number}, `, ')'];
  const value = source.slice(subject.start, subject.end);
  return [`((label) => (probe(${number}, label === ${value}), label))(`, ')'];
}

module.exports = { CHANGES, findSites, instrument, plant };
