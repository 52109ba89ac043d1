'use strict';
// JSON lines, with the numbers that JSON.parse and JSON.stringify would lose.

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const MAY_NEED_CARE = /\d{16}|"\$float"/;

function decode(line) {
  if (!MAY_NEED_CARE.test(line)) return JSON.parse(line);
  const marked = line.replace(STRING_OR_NUMBER, (token) =>
    isInexactInteger(token) ? `{"$integer":"${token}"}` : token,
  );
  return JSON.parse(marked, (_key, value) => {
    if (typeof value?.$integer === 'string') return BigInt(value.$integer);
    return typeof value?.$float === 'string' ? Number(value.$float) : value;
  });
}

function isInexactInteger(token) {
  if (!/^-?\d+$/.test(token)) return false;
  const double = Number(token);
  return !Number.isFinite(double) || BigInt(double) !== BigInt(token);
}

function holdsBigInt(value) {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint';
  return Object.values(value).some(holdsBigInt);
}

function encode(value) {
  return needsCare(value) ? encodeWithCare(value) : JSON.stringify(value);
}

// What JSON.stringify would refuse, leave out or turn into null.
function needsCare(value) {
  if (typeof value === 'number') return !Number.isFinite(value);
  if (typeof value === 'bigint' || typeof value === 'function') return true;
  return typeof value === 'object' && value !== null && Object.values(value).some(needsCare);
}

function encodeWithCare(value) {
  if (typeof value?.toJSON === 'function') return encodeWithCare(value.toJSON());
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return `{"$float":"${value}"}`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${Array.from(value, encodeWithCare).join(',')}]`;
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${JSON.stringify(key)}:${encodeWithCare(member)}`);
  return `{${members.join(',')}}`;
}

/** A function from a request's JSON text to its answer's. */
function responderFor(operations) {
  return async (line) => {
    const request = decode(line);
    try {
      return encode({ id: request.id, ...(await operations.answer(request)) });
    } catch (error) {
      return encode({ id: request.id, exception: String(error) });
    }
  };
}

// Not node:readline, which in newer releases also ends a line at U+2028.
async function* lines(input) {
  let rest = '';
  for await (const chunk of input.setEncoding('utf8')) {
    const parts = chunk.split('\n');
    parts[0] = rest + parts[0];
    rest = parts.pop();
    yield* parts;
  }
  yield rest;
}

/** Answers each line of standard input with `respond`, which gives the answer's JSON text. */
async function serve(respond) {
  for await (const line of lines(process.stdin)) {
    if (line.trim() !== '') process.stdout.write(`${await respond(line)}\n`);
  }
}

module.exports = { decode, encode, holdsBigInt, responderFor, serve };
