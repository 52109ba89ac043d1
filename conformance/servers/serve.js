// Usage: node serve.js NAME [PORT]. Starts that server with its defaults on loopback, and prints its
// URL. Each call of a resolver prints a line too.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buildSchema, isIntrospectionType, isObjectType } from 'graphql';

const host = '127.0.0.1';
const port = Number(process.argv[3] ?? 0);

function countingSchema() {
  const schema = buildSchema(readFileSync(new URL('schema.graphql', import.meta.url), 'utf8'));
  for (const type of Object.values(schema.getTypeMap())) {
    if (isObjectType(type) && !isIntrospectionType(type)) {
      for (const field of Object.values(type.getFields())) {
        field.resolve = () => console.log(`resolver ${type.name}.${field.name}`);
      }
    }
  }
  return schema;
}

function listen(handler) {
  const server = createServer(handler);
  return new Promise((resolve) => server.listen(port, host, () => resolve(server.address().port)));
}

const servers = {
  async 'graphql-http'(schema) {
    const { createHandler } = await import('graphql-http/lib/use/http');
    return listen(createHandler({ schema }));
  },
  async yoga(schema) {
    const { createYoga } = await import('graphql-yoga');
    return listen(createYoga({ schema, logging: false }));
  },
  // With a depth limit that the suite's requests reach.
  async armor(schema) {
    const { createYoga } = await import('graphql-yoga');
    const { EnvelopArmorPlugin } = await import('@escape.tech/graphql-armor');
    const plugins = [EnvelopArmorPlugin({ maxDepth: { n: 4 } })];
    return listen(createYoga({ schema, plugins, logging: false }));
  },

  async 'apollo-server'(schema) {
    const { ApolloServer } = await import('@apollo/server');
    const { startStandaloneServer } = await import('@apollo/server/standalone');
    const off = await import('@apollo/server/plugin/disabled');
    const server = new ApolloServer({
      schema,
      // These two would otherwise depend on NODE_ENV.
      introspection: true,
      includeStacktraceInErrorResponses: false,
      plugins: [
        off.ApolloServerPluginUsageReportingDisabled(),
        off.ApolloServerPluginSchemaReportingDisabled(),
      ],
    });
    const { url } = await startStandaloneServer(server, { listen: { host, port } });
    return new URL(url).port;
  },
  async mercurius(schema) {
    const { default: fastify } = await import('fastify');
    const { default: mercurius } = await import('mercurius');
    const app = fastify().register(mercurius, { schema });
    await app.listen({ host, port });
    return app.server.address().port;
  },
};

const name = process.argv[2];
if (!Object.hasOwn(servers, name)) {
  console.error(`Name one of these servers: ${Object.keys(servers).join(', ')}.`);
  process.exit(2);
}
console.log(`http://${host}:${await servers[name](countingSchema())}/graphql`);
