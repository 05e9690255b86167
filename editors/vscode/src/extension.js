// Starts sol-lsp for Sol documents. Highlighting needs nothing from this file.
'use strict';

const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { findServer } = require('./find-server');

const PATH_SETTING = 'sol.server.path';
const INSTALL = 'go install github.com/solomonoff-lang/sol/cmd/sol-lsp@latest';

let client;
let changing = Promise.resolve(); // restarts wait for each other, so that no server is left behind

function activate(context) {
  const log = vscode.window.createOutputChannel('Sol', { log: true });
  const restart = () => (changing = changing.then(stop).then(() => start(log)).catch((error) => log.error(error)));
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand('sol.restartServer', restart),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(PATH_SETTING) && restart()),
  );
  return restart();
}

function deactivate() {
  return changing.then(stop);
}

async function start(log) {
  const setting = vscode.workspace.getConfiguration().get(PATH_SETTING).trim();
  if (setting === '' || !vscode.workspace.isTrusted) {
    return;
  }
  const command = findServer(setting);
  if (command === undefined) {
    offerHelp(setting); // not awaited: a message may stay open for ever
    return;
  }
  const documentSelector = ['file', 'untitled'].map((scheme) => ({ scheme, language: 'sol' }));
  client = new LanguageClient('sol', 'Sol', { command }, { documentSelector, outputChannel: log });
  await client.start();
}

async function stop() {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) {
    await stopping.stop();
  }
}

async function offerHelp(setting) {
  const actions = {
    'Copy Command': () => vscode.env.clipboard.writeText(INSTALL),
    'Open Setting': () => vscode.commands.executeCommand('workbench.action.openSettings', PATH_SETTING),
  };
  const choice = await vscode.window.showWarningMessage(
    `Sol has only highlighting, since its language server "${setting}" was not found. ` +
      `Install it with "${INSTALL}" and run "Sol: Restart Language Server", or set ${PATH_SETTING}.`,
    ...Object.keys(actions),
  );
  await actions[choice]?.();
}

module.exports = { activate, deactivate };
