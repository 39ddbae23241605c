// @ts-check
// Starts `munch lsp`. The grammars need no code: package.json declares them.
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

/** @type {LanguageClient | undefined} */
let client;

async function start() {
  const [command, ...args] = vscode.workspace.getConfiguration('munch').get('server', ['munch']);
  const documentSelector = ['munch', 'jflex'].flatMap((language) => [
    { language, scheme: 'file' },
    { language, scheme: 'untitled' },
  ]);
  // On Windows `munch` is a batch file, which only a shell can start.
  const options = { shell: process.platform === 'win32' && command === 'munch' };
  client = new LanguageClient('munch', 'Munch', { command, args, options }, { documentSelector });
  try {
    await client.start();
  } catch {
    client = undefined;
    vscode.window.showErrorMessage(
      `Cannot start Munch's language server with "${command}". Put munch on the PATH, or set munch.server.`,
    );
  }
}

async function stop() {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) {
    await stopping.dispose();
  }
}

/** @param {vscode.ExtensionContext} context */
exports.activate = (context) => {
  let started = start();
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('munch.server')) {
        started = started.then(stop).then(start, start);
      }
    }),
  );
};

exports.deactivate = stop;
