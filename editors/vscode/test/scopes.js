// @ts-check
// Tokenizes specs as VS Code does. Usage: node scopes.js [--without-java] FILE...
// Prints, as JSON, an array for each file of its tokens: [start, end, scopes], in UTF-16 units.
const fs = require('node:fs');
const path = require('node:path');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');
const { contributes } = require('../package.json');

/** @param {boolean} withJava whether the editor has a grammar for Java */
async function registry(withJava) {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const files = new Map(contributes.grammars.map((g) => [g.scopeName, path.join(__dirname, '..', g.path)]));
  if (withJava) {
    files.set('source.java', require.resolve('tm-grammars/grammars/java.json'));
  }
  return new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => {
      const file = files.get(scope);
      return file ? textmate.parseRawGrammar(fs.readFileSync(file, 'utf8'), file) : null;
    },
  });
}

/** @param {textmate.IGrammar} grammar @param {string} text */
function tokens(grammar, text) {
  const found = [];
  let state = textmate.INITIAL;
  let offset = 0;
  for (const line of text.split('\n')) {
    const result = grammar.tokenizeLine(line, state);
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      found.push([offset + startIndex, offset + Math.min(endIndex, line.length), scopes.join(' ')]);
    }
    state = result.ruleStack;
    offset += line.length + 1;
  }
  return found;
}

/** @param {string[]} args */
async function main(args) {
  const withJava = args[0] !== '--without-java';
  const grammars = await registry(withJava);
  const results = [];
  for (const file of args.slice(withJava ? 0 : 1)) {
    const language = contributes.languages.find((l) => l.extensions.includes(path.extname(file)));
    const scope = contributes.grammars.find((g) => g.language === language?.id)?.scopeName;
    const grammar = scope && (await grammars.loadGrammar(scope));
    if (!grammar) {
      throw new Error(`no grammar takes ${file}`);
    }
    results.push(tokens(grammar, fs.readFileSync(file, 'utf8')));
  }
  console.log(JSON.stringify(results));
}

main(process.argv.slice(2));
