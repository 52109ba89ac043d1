'use strict';
// The rules in which an edition differs from September 2025. For each, `right` makes graphql-js 17
// keep the rule where it does not, and `wrong` makes it break the rule where it does not.
// An edit is a file, a pattern that matches in it, and the replacement.

const PARSER = 'language/parser.js';
const LEXER = 'language/lexer.js';
const VALIDATE = 'type/validate.js';
const INTROSPECTION = 'type/introspection.js';
const LEAVES = 'validation/rules/ScalarLeafsRule.js';

const directiveRules = (leftOut) => [
  [
    'utilities/buildASTSchema.js',
    /function buildASTSchema\(documentAST, options\) \{/,
    `$& require(${JSON.stringify(require.resolve('./directive-rules'))}).check(documentAST, '${leftOut}');`,
  ],
];
const without = (rule) => ({ right: directiveRules(''), wrong: directiveRules(rule) });
const wrong = (...edit) => ({ wrong: [edit] });
const right = (...edit) => ({ right: [edit] });

const NULLABLE_SWITCH = [
  INTROSPECTION,
  /(includeDeprecated: \{\s+type: )new definition_ts_1.GraphQLNonNull\((\S+)\)/g,
  '$1$2',
];
const NO_CONTROLS = right(LEXER, /code >= 0x0000 &&/, '(code >= 0x20 || code === 9) &&');
const undescribed = (method) =>
  right(
    PARSER,
    new RegExp(`^ {4}${method}\\(\\) \\{`, 'm'),
    '$& if (this.peekDescription()) throw this.unexpected();',
  );

const September2026 = {
  2.5: {
    'empty-selection-set': wrong(PARSER, /this._options.allowEmptySelectionSets === false/, 'true'),
  },
  3.6: {
    'empty-result': wrong(
      'execution/execute.js',
      /^function validateExecutionArgs\(args\) \{/m,
      `$& if (args.document.definitions[0].selectionSet?.selections.length === 0)
        return [new GraphQLError_ts_1.GraphQLError('Nothing is selected.')];`,
    ),
  },
  '3.10': {
    'one-of-cycle': wrong(
      VALIDATE,
      /fields.length === 0 \|\| state.targets.length </,
      'true || $&',
    ),
    'one-way-out': wrong(VALIDATE, /dependentState.inputObj.isOneOf/, 'false'),
  },
  3.13: {
    'directives-on-definition': wrong(
      PARSER,
      /(parseDirectiveDefinition\(\) \{[^]*?const directives = )this.parseConstDirectives\(\)/,
      '$1undefined',
    ),
    'on-own-definition': without('direct'),
    'on-each-other': without('indirect'),
  },
  '3.13.6': {
    'extension-syntax': wrong(PARSER, /return this.parseDirectiveExtension\(\);/, 'break;'),
    'extension-of-nothing': without('defined'),
    'extension-repeats': wrong(
      'validation/rules/UniqueDirectivesPerLocationRule.js',
      /directiveDirectivesMap.set\(directiveName, seenDirectives\);/,
      '',
    ),
    'extension-applies-itself': without('direct'),
    'extension-leads-back': without('indirect'),
  },
  4.2: { 'switch-non-null': wrong(...NULLABLE_SWITCH) },
  '4.2.1': {
    'deprecated-hidden': wrong(INTROSPECTION, /directive.deprecationReason == null/, 'true'),
  },
  '4.2.6': {
    'is-deprecated': wrong(INTROSPECTION, /directive.deprecationReason != null/, 'false'),
    'deprecation-reason': wrong(INTROSPECTION, /=> directive.deprecationReason,/, '=> null,'),
    'location-listed': wrong(INTROSPECTION, /DIRECTIVE_DEFINITION: \{[^]*?\},\n/, ''),
  },
  '5.3.3': {
    'empty-on-leaf': wrong(LEAVES, /if \(selectionSet\)/, 'if (selectionSet?.selections.length)'),
    'empty-on-object': wrong(LEAVES, /!context.allowEmptySelectionSets/, 'true'),
  },
  '6.2.3.1': {
    'failed-source': wrong(
      'execution/execute.js',
      /errors: \[\(0, ensureGraphQLError_ts_1.ensureGraphQLError\)\(error\)\]/g,
      'data: null, $&',
    ),
  },
  '6.4.4': {
    'unique-paths': wrong('execution/Executor.js', /this._errors.push\(error/, '$&, error'),
  },
  D: {
    'deprecated-location': wrong('type/directives.js', /\S+\.DIRECTIVE_DEFINITION,/, ''),
  },
};

const October2021 = {
  2.1: { 'control-in-comment': NO_CONTROLS },
  2.3: { 'described-operation': undescribed('parseOperationDefinition') },
  2.8: { 'described-fragment': undescribed('parseFragmentDefinition') },
  '2.9.4': {
    'control-in-string': right(
      LEXER,
      /(function readString\([^]*?if \()code === 0x000a/,
      '$1(code < 0x20 && code !== 9)',
    ),
    'control-in-block-string': NO_CONTROLS,
    'braced-escape': right(LEXER, /body.charCodeAt\(position \+ 2\) === 0x007b/, 'false'),
  },
  '2.10': { 'described-variable': undescribed('parseVariableDefinition') },
  3.6: { 'deprecated-alone': right(VALIDATE, /typeField.deprecationReason != null/, 'false') },
  '3.13.3': {
    'null-reason': right(
      'type/directives.js',
      /(reason: \{\s+type: )new definition_ts_1.GraphQLNonNull\((\S+)\)/,
      '$1$2',
    ),
  },
  4.2: { 'switch-nullable': right(...NULLABLE_SWITCH) },
  '5.2.3.1': {
    'condition-at-root': right(
      'validation/rules/SingleFieldSubscriptionsRule.js',
      /hideSuggestions, true/,
      'hideSuggestions, false',
    ),
  },
};

const RULES = Object.entries({ October2021, September2026 }).flatMap(([edition, sections]) =>
  Object.entries(sections).flatMap(([section, rules]) =>
    Object.entries(rules).map(([name, edits]) => ({ name, edition, section, ...edits })),
  ),
);

module.exports = { RULES };
