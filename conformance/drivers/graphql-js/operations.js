'use strict';
// The protocol's operations, in terms of graphql-js's public functions.

const { perform } = require('./execution');
const { sectionsOf } = require('./rules');
const { Schemas } = require('./schemas');
const { toElement, toTree } = require('./tree');
const { holdsBigInt, responderFor } = require('./wire');

const NULLABILITY = 'client-controlled-nullability';
const CALLER_REFUSES = {
  unsupported: 'On this path graphql-js leaves it to its caller to refuse an invalid document',
};
const PARSERS = {
  document: 'parse',
  value: 'parseValue',
  type: 'parseType',
  coordinate: 'parseSchemaCoordinate',
};

class Operations {
  constructor(library) {
    this.library = library;
    this.graphql = library.graphql;
    this.schemas = new Schemas(this.graphql);
    this.rules = this.graphql.specifiedRules.filter(
      (rule) => rule !== this.graphql.MaxIntrospectionDepthRule,
    );
  }

  answer(request) {
    switch (request.op) {
      case 'hello':
        return this.hello();
      case 'parse':
        return this.parsed(request.kind, request.source, request, (ast) => ({ tree: toTree(ast) }));
      case 'print':
        return this.parsed('document', request.source, request, (ast) => ({
          text: this.graphql.print(ast),
        }));
      case 'build-schema':
        return { errors: this.schemas.build(request.schema).errors };
      case 'validate':
        return this.withSchema(request, this.validate);
      case 'execute':
      case 'subscribe':
        return this.withSchema(request, this.run);
      case 'resolve-coordinate':
        return this.withSchema(request, this.resolveCoordinate);
      default:
        return { unsupported: `This driver has no operation named ${request.op}` };
    }
  }

  hello() {
    const { graphql, nullOnErrorDirective, parsesNullability } = this.library;
    const capabilities = [
      ...Object.keys(PARSERS).map((kind) => graphql[PARSERS[kind]] && `parse-${kind}`),
      ...['print', 'build-schema', 'validate', 'execute', 'subscribe'],
      graphql.resolveSchemaCoordinate && 'resolve-coordinate',
      nullOnErrorDirective && 'proposal:null-on-error',
      parsesNullability && `proposal:${NULLABILITY}`,
    ].filter(Boolean);
    const off = graphql.versionInfo.major < 17 ? 'off, except in graphql()' : 'off';
    const settings = {
      'introspection depth rule': graphql.MaxIntrospectionDepthRule && off,
      'limits on the number of errors': off,
      'null-on-error directive': nullOnErrorDirective,
    };
    const { version } = graphql;
    return { protocol: 1, name: 'graphql-js', version, capabilities, settings, pipelining: true };
  }

  /** What `then` makes of the syntax tree, or the parser's refusal. */
  parsed(kind, source, request, then, refused = (errors) => ({ errors })) {
    const options = request.proposals?.includes(NULLABILITY)
      ? { experimentalClientControlledNullability: true }
      : undefined;
    let ast;
    try {
      ast = this.graphql[PARSERS[kind]](source, options);
    } catch (error) {
      if (error instanceof this.graphql.GraphQLError) return refused([error]);
      throw error;
    }
    return then(ast);
  }

  withSchema(request, operation) {
    const { schema, errors } = this.schemas.build(request.schema);
    return errors.length > 0 ? { schemaErrors: errors } : operation.call(this, schema, request);
  }

  validate(schema, request) {
    const sections = new Map();
    const traced = this.rules.map((rule) => (context) => {
      const own = Object.create(context);
      own.reportError = (error) => {
        sections.set(error, sectionsOf(rule));
        context.reportError(error);
      };
      return rule(own);
    });
    const answer = (errors, rulesOf) => ({
      errors: errors.map((error) => ({ ...error.toJSON(), rules: rulesOf(error) })),
    });
    return this.parsed(
      'document',
      request.document,
      request,
      (document) => answer(this.check(schema, document, traced), (error) => sections.get(error)),
      (errors) => answer(errors, () => ['2']),
    );
  }

  check(schema, document, rules) {
    return this.graphql.validate(schema, document, rules, { maxErrors: Infinity });
  }

  run(schema, request) {
    if (this.graphql.versionInfo.major < 17 && holdsBigInt(request)) {
      return { unsupported: 'graphql-js 16 has no type for an integer that no double holds' };
    }
    // graphql() neither subscribes nor takes this proposal's option for the parser.
    if (request.op === 'execute' && !request.proposals?.includes(NULLABILITY)) {
      const guardsOff = { rules: this.rules, maxErrors: Infinity };
      return perform(
        this.graphql.graphql,
        { schema, source: request.document, ...guardsOff },
        request,
      );
    }
    const validateAndRun = (document) =>
      this.check(schema, document, this.rules).length > 0
        ? CALLER_REFUSES
        : perform(this.graphql[request.op], { schema, document }, request);
    return this.parsed('document', request.document, request, validateAndRun, () => CALLER_REFUSES);
  }

  resolveCoordinate(schema, request) {
    try {
      const found = this.graphql.resolveSchemaCoordinate(schema, request.coordinate);
      return { element: found ? toElement(found) : null };
    } catch (error) {
      return { errors: [this.schemas.asRefusal(error)] };
    }
  }
}

const createResponder = (library) => responderFor(new Operations(library));

module.exports = { createResponder };
