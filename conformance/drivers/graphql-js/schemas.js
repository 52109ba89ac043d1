'use strict';
// Builds schemas from their text, and keeps them.

const CACHE_SIZE = 500;

class Schemas {
  constructor(graphql) {
    this.graphql = graphql;
    this.cache = new Map();
  }

  /** The `errors` of the schema, and if there are none, the `schema`. */
  build(text) {
    if (!this.cache.has(text)) {
      if (this.cache.size >= CACHE_SIZE) this.cache.clear();
      this.cache.set(text, this.buildAnew(text));
    }
    return this.cache.get(text);
  }

  buildAnew(text) {
    let schema;
    try {
      schema = this.graphql.buildSchema(text);
    } catch (error) {
      return { errors: [this.asRefusal(error)] };
    }
    Object.values(schema.getTypeMap())
      .filter(
        (type) => this.graphql.isScalarType(type) && !this.graphql.isSpecifiedScalarType(type),
      )
      .forEach((scalar) => this.wire(scalar));
    // On the type itself, since the subscribe() of early releases takes no default for this.
    Object.values(schema.getTypeMap())
      .filter(this.graphql.isAbstractType)
      .forEach((type) => (type.resolveType = (value) => value.$type ?? null));
    return { schema, errors: this.graphql.validateSchema(schema) };
  }

  /**
   * graphql-js refuses a schema or a coordinate with a GraphQLError or a bare Error. Anything else,
   * such as a TypeError or a broken invariant, escaped it and is thrown on.
   */
  asRefusal(error) {
    if (error instanceof this.graphql.GraphQLError) return error;
    if (error?.constructor !== Error || error.message.startsWith('Unexpected invariant'))
      throw error;
    return { message: error.message };
  }

  wire(scalar) {
    const input = (value) => {
      // Not a GraphQLError, which graphql-js would pass on without adding the location.
      if (value === '$refuse') throw new TypeError(`${scalar} refuses this value`);
      return value;
    };
    const output = (value) => (value === '$null' ? null : input(value));
    Object.assign(scalar, {
      serialize: output,
      parseValue: input,
      parseLiteral: (node, variables) => input(this.graphql.valueFromASTUntyped(node, variables)),
      // The names that version 17 reads.
      coerceOutputValue: output,
      coerceInputValue: input,
      coerceInputLiteral: (node) => input(this.graphql.valueFromASTUntyped(node)),
    });
  }
}

module.exports = { Schemas };
