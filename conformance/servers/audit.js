// Usage: node audit.js URL. Prints each check of graphql-http's audit that the server fails.
import { auditServer } from 'graphql-http';

const results = await auditServer({ url: process.argv[2] });
for (const { id, status, name } of results) {
  if (status !== 'ok') console.log(`${id} ${name}`);
}
console.error(`${results.length} checks`);
