'use strict';
// Calls one of graphql-js's entry points with a request's data, and reports what came of it.

const { Resolvers } = require('./resolvers');
const { drain } = require('./streams');

// Version 16's graphql() has no option that leaves this rule out.
const DEPTH_GUARD = 'Maximum introspection depth exceeded';

async function perform(entryPoint, args, request) {
  const resolvers = new Resolvers();
  try {
    const result = await entryPoint({
      ...args,
      rootValue: request.root,
      variableValues: request.variables,
      operationName: request.operationName,
      options: { maxCoercionErrors: Infinity },
      ...resolvers.hooks(),
    });
    if (Symbol.asyncIterator in result) {
      const streamed = await drain(result, request, resolvers.clock);
      const sourceCancelled = resolvers.source?.cancelled ?? false;
      return { ...streamed, sourceCancelled, calls: resolvers.calls };
    }
    return result.errors?.[0]?.message === DEPTH_GUARD
      ? { unsupported: 'graphql() limits the depth of introspection' }
      : { response: result, calls: resolvers.calls };
  } finally {
    resolvers.clock.stop();
  }
}

module.exports = { perform };
