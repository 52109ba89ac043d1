'use strict';
// Acts out "Resolvers as data" for one request.

const { Clock } = require('./clock');
const { SourceStream } = require('./streams');

const has = (value, key) =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, key);
const member = (value, key) => (has(value, key) ? value[key] : null);
const pathOf = (path) => (path ? [...pathOf(path.prev), path.key] : []);

class Resolvers {
  calls = [];
  clock = new Clock();
  source;

  hooks() {
    return {
      fieldResolver: (parent, args, _context, info) => this.resolve('call', parent, args, info),
      subscribeFieldResolver: (parent, args, _context, info) =>
        this.resolve('subscribe', parent, args, info),
    };
  }

  resolve(event, parent, args, info) {
    const path = pathOf(info.path);
    const field = `${info.parentType.name}.${info.fieldName}`;
    this.calls.push({ event, path, field, arguments: args });
    return this.fieldValue(member(parent, info.fieldName), args, path);
  }

  fieldValue(data, args, path) {
    if (has(data, '$late')) {
      return this.clock.after(data.ms).then(() => {
        if (!has(data.$late, '$late')) this.calls.push({ event: 'finish', path });
        return this.fieldValue(data.$late, args, path);
      });
    }
    const value = this.value(data, args);
    if (value instanceof Error) throw value;
    return value;
  }

  // graphql-js raises an Error that it finds as a list item.
  value(data, args) {
    if (Array.isArray(data)) return data.map((item) => this.value(item, args));
    if (has(data, '$error')) return errorOf(data);
    if (has(data, '$argument')) return member(args, data.$argument);
    if (has(data, '$late'))
      return this.clock.after(data.ms).then(() => this.value(data.$late, args));
    if (has(data, '$stream')) return (this.source = new SourceStream(data.$stream, data.then));
    return data;
  }
}

function errorOf({ $error, extensions }) {
  return Object.assign(new Error($error), extensions && { extensions });
}

module.exports = { Resolvers };
