'use strict';
// Whole features taken out of graphql-js, each with the sections of the spec that define it.

const PARSER = 'language/parser.js';
const LEXER = 'language/lexer.js';
const DIRECTIVES = 'type/directives.js';
const INTROSPECTION = 'type/introspection.js';
const EXTENSIONS = '3.1 3.3.2 3.4.3 3.5.6 3.6.3 3.7.1 3.8.1 3.9.1 3.10.2';

/** Each edit is a file, a pattern that matches once in it, and the replacement. */
const REMOVALS = {
  extend: {
    sections: EXTENSIONS,
    edits: [[PARSER, /case 'extend':/, 'case NaN:']],
  },
  'extensions-ignored': {
    sections: EXTENSIONS,
    edits: [
      [
        'utilities/buildASTSchema.js',
        /function buildASTSchema\(documentAST, options\) \{/,
        "$& documentAST = { ...documentAST, definitions: documentAST.definitions.filter(({ kind }) => !kind.endsWith('Extension')) };",
      ],
    ],
  },
  'one-of': {
    sections: '3.13 4.2.2',
    edits: [
      [DIRECTIVES, /exports\.GraphQLOneOfDirective,\n/, ''],
      [INTROSPECTION, /isOneOf: \{[^]*?\n {8}\},\n/, ''],
    ],
  },
  'specified-by': {
    sections: '3.13 4.2.2',
    edits: [
      [DIRECTIVES, /exports\.GraphQLSpecifiedByDirective,\n/, ''],
      [INTROSPECTION, /specifiedByURL: \{[^]*?\n {8}\},\n/, ''],
    ],
  },
  'variable-directives': {
    sections: '2.11',
    edits: [[PARSER, /(parseVariableDefinition\(\) \{[^]*?directives: )[^,]*/, '$1undefined']],
  },
  'variable-descriptions': {
    sections: '2.2',
    edits: [[PARSER, /(parseVariableDefinition\(\) \{[^]*?description: )[^,]*/, '$1undefined']],
  },
  'block-strings': {
    sections: '2.10.4',
    edits: [[LEXER, /return readBlockString\(lexer, position\);/, '']],
  },
  'byte-order-mark': {
    sections: '2.1.6',
    edits: [[LEXER, /case 0xfeff:/, '']],
  },
  repeatable: {
    sections: '3.13',
    edits: [[PARSER, /this\.expectOptionalKeyword\('repeatable'\)/, 'false']],
  },
  'interface-hierarchies': {
    sections: '3.7',
    edits: [
      [PARSER, /(parseInterfaceTypeDefinition\(\) \{[^]*?interfaces = )[^;]*/, '$1undefined'],
    ],
  },
  'extra-key': {
    sections: '7.1.8',
    edits: [
      [
        'graphql.js',
        /return (new Promise\(\(resolve\) => resolve\(graphqlImpl\(args\)\)\));/,
        'return $1.then((result) => ({ ...result, took: 1 }));',
      ],
    ],
  },
  'error-paths': {
    sections: '7.1.4 7.1.6',
    edits: [['error/GraphQLError.js', /formattedError\.path = this\.path;/, '']],
  },
};

/** Makes the edits in a scratch copy of graphql-js. */
function remove(name, library) {
  for (const [file, pattern, replacement] of REMOVALS[name].edits) {
    library.rewrite(file, (source) => {
      if (!pattern.test(source)) throw new Error(`${name}: ${file} has no match for ${pattern}.`);
      return source.replace(pattern, replacement);
    });
  }
}

const accuses = (test) => ['failed', 'error'].includes(test.outcome) && !test.blocked;

/** The sections of the requirements that a test cites, or else its own. */
function sectionsOf({ section, requirements = [] }) {
  const cited = requirements.map((id) => (id.includes('/') ? id.split('/')[0] : section));
  return cited.length > 0 ? cited : [section];
}

/** What a removal changed, from the tests of the unchanged library and those of the changed one. */
function judge(name, before, after) {
  const own = REMOVALS[name].sections.split(' ');
  const known = new Set(before.filter(accuses).map(({ id }) => id));
  const accusers = after.filter((test) => accuses(test) && !known.has(test.id));
  const strays = accusers.filter((test) => sectionsOf(test).some((s) => !own.includes(s)));
  return {
    accused: [...new Set(accusers.flatMap(sectionsOf))],
    accusers: accusers.length,
    blocked: after.filter((test) => test.blocked).length - before.filter((t) => t.blocked).length,
    strays,
    isFair: accusers.length > 0 && strays.length === 0,
  };
}

module.exports = { REMOVALS, judge, remove };
