// Writes the tokens of acorn's parser in the form that ReferenceTokens.java reads.
//
// Usage: node --expose-internals acorn_tokens.js STEP FOLDER
// It takes every STEP-th JavaScript file below FOLDER. Node has a copy of acorn built in.
'use strict';
const fs = require('fs');
const path = require('path');
const acorn = require('internal/deps/acorn/acorn/dist/acorn');

const KINDS = {
  name: 'WORD', privateId: 'PRIVATE_NAME', num: 'NUMBER', string: 'STRING', regexp: 'REGEX',
  template: 'TEMPLATE', invalidTemplate: 'TEMPLATE', eof: 'EOF',
};

function numbers(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, i) => bytes.writeInt32BE(value, 4 * i));
  return bytes;
}

function string(text) {
  const bytes = Buffer.from(text);
  return Buffer.concat([numbers(bytes.length), bytes]);
}

function parse(text, sourceType) {
  const onToken = [];
  acorn.parse(text, { ecmaVersion: 'latest', sourceType, onToken, allowReturnOutsideFunction: true });
  return onToken;
}

function record(name, text) {
  let tokens;
  try {
    tokens = parse(text, 'module');
  } catch {
    try {
      tokens = parse(text, 'script');
    } catch (refusal) {
      return [string(name), string(refusal.message)];
    }
  }
  const parts = [string(name), string(''), string(text)];
  for (const { type, start, end } of tokens) {
    const kind = type.keyword ? 'WORD' : KINDS[type.label] ?? 'SIGN';
    // A template's text is a token to acorn even where there is none.
    if (start < end || kind === 'EOF') {
      parts.push(string(kind), numbers(start, end, 0, 0));
    }
  }
  return [...parts, string('')];
}

function* files(folder) {
  for (const name of fs.readdirSync(folder).sort()) {
    const file = path.join(folder, name);
    const entry = fs.lstatSync(file);
    if (entry.isDirectory()) {
      yield* files(file);
    } else if (entry.isFile() && /\.[cm]?js$/.test(name)) {
      yield file;
    }
  }
}

async function main(step, folder) {
  for (const file of [...files(folder)].filter((_, i) => i % step === 0)) {
    const bytes = Buffer.concat(record(path.relative(folder, file), fs.readFileSync(file, 'utf8')));
    await new Promise(written => process.stdout.write(bytes, written));
  }
  process.stdout.write(string(''));
}

main(Number(process.argv[2]), process.argv[3]);
