'use strict';
// graphql-jit only executes. Its users build schemas, parse and validate with graphql-js.

const { perform } = require('../graphql-js/execution');
const { Schemas } = require('../graphql-js/schemas');
const { holdsBigInt, responderFor } = require('../graphql-js/wire');

class Operations {
  constructor({ jit, graphql, version }) {
    Object.assign(this, { jit, graphql, version });
    this.schemas = new Schemas(graphql);
    this.rules = graphql.specifiedRules.filter(
      (rule) => rule !== graphql.MaxIntrospectionDepthRule,
    );
  }

  answer(request) {
    if (request.op === 'hello') return this.hello();
    if (request.op !== 'execute' && request.op !== 'subscribe') {
      return { unsupported: 'graphql-jit only executes' };
    }
    if (holdsBigInt(request)) {
      return { unsupported: 'graphql-jit has no type for an integer that no double holds' };
    }
    const { schema, errors } = this.schemas.build(request.schema);
    if (errors.length > 0) return { schemaErrors: errors };
    const document = this.validDocument(schema, request.document);
    if (!document) return { unsupported: 'graphql-jit takes only a parsed, valid document' };
    this.wire(schema);
    return perform((args) => this.run(request.op, args), { schema, document }, request);
  }

  hello() {
    return {
      protocol: 1,
      name: 'graphql-jit',
      version: this.version,
      capabilities: ['execute', 'subscribe'],
      settings: { 'schemas, parser and validator': `graphql-js ${this.graphql.version}` },
      pipelining: true,
    };
  }

  validDocument(schema, text) {
    try {
      const document = this.graphql.parse(text);
      return this.graphql.validate(schema, document, this.rules).length === 0 && document;
    } catch (error) {
      if (error instanceof this.graphql.GraphQLError) return false;
      throw error;
    }
  }

  // graphql-jit takes no default resolvers, so each field finds the request's in the context.
  wire(schema) {
    const { isIntrospectionType, isObjectType } = this.graphql;
    const hook = (name) => (parent, args, hooks, info) => hooks[name](parent, args, hooks, info);
    for (const type of Object.values(schema.getTypeMap())) {
      if (!isObjectType(type) || isIntrospectionType(type)) continue;
      for (const field of Object.values(type.getFields())) {
        field.resolve ??= hook('fieldResolver');
        field.subscribe ??= hook('subscribeFieldResolver');
      }
    }
  }

  run(op, { schema, document, operationName, rootValue, variableValues, ...hooks }) {
    const compiled = this.jit.compileQuery(schema, document, operationName);
    if (!this.jit.isCompiledQuery(compiled)) return compiled;
    const entryPoint = (op === 'subscribe' && compiled.subscribe) || compiled.query;
    return entryPoint(rootValue, hooks, variableValues);
  }
}

const createResponder = (library) => responderFor(new Operations(library));

module.exports = { createResponder };
