'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { test } = require('node:test');
const vm = require('node:vm');
const { findServer } = require('../src/find-server');

// homeWith returns a scratch folder that holds these programs.
function homeWith(t, ...programs) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'sol-'));
  t.after(() => fs.rmSync(home, { recursive: true }));
  for (const file of programs.map((program) => path.join(home, program))) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, '', { mode: 0o755 });
  }
  return home;
}

// activate runs the extension against stand-ins for the editor and the client, and records what it does.
async function activate(setting, isTrusted = true) {
  const editor = { events: [], commands: {} };
  const modules = {
    './find-server': { findServer },
    vscode: {
      commands: { registerCommand: (name, run) => (editor.commands[name] = run) },
      window: { createOutputChannel: () => ({ error: assert.ifError }), showWarningMessage: (text) => void editor.events.push(text) },
      workspace: { isTrusted, getConfiguration: () => ({ get: () => setting }), onDidGrantWorkspaceTrust() {}, onDidChangeConfiguration() {} },
    },
    'vscode-languageclient/node': {
      LanguageClient: function (id, name, { command }) {
        return { start: () => editor.events.push(command), stop: () => editor.events.push('stop'), isRunning: () => true };
      },
    },
  };
  const extension = {};
  vm.runInNewContext(fs.readFileSync(require.resolve('../src/extension'), 'utf8'), { module: extension, require: (name) => modules[name] });
  await extension.exports.activate({ subscriptions: [] });
  return { ...editor, deactivate: extension.exports.deactivate };
}

test('the server is looked for on the PATH, and then where Go installs', (t) => {
  const home = homeWith(t, 'my bin/sol-lsp', 'go/bin/sol-lsp');
  const [own, installed] = ['my bin', 'go/bin'].map((folder) => path.join(home, folder, 'sol-lsp'));
  assert.equal(findServer('sol-lsp', { PATH: path.dirname(own) }, home), own);
  assert.equal(findServer('sol-lsp', { PATH: path.relative('.', path.dirname(own)) }, home), installed);
  assert.equal(findServer('~/my bin/sol-lsp', {}, home), own);
  assert.equal(findServer('~/my bin', {}, home), undefined);
});

test('each server stops before the next starts', async (t) => {
  const server = path.join(homeWith(t, 'sol-lsp'), 'sol-lsp');
  const editor = await activate(server);
  editor.commands['sol.restartServer']();
  editor.commands['sol.restartServer']();
  await editor.deactivate();
  assert.deepEqual(editor.events, [server, 'stop', server, 'stop', server, 'stop']);
});

test('a missing server gets a message that says how to install it', async (t) => {
  const { events } = await activate(path.join(homeWith(t), 'sol-lsp'));
  assert.match(events.join(), /sol-lsp" was not found.*go install/);
});

test('nothing starts with an empty setting, or in a workspace that is not trusted', async (t) => {
  assert.deepEqual((await activate('')).events, []);
  assert.deepEqual((await activate(path.join(homeWith(t, 'sol-lsp'), 'sol-lsp'), false)).events, []);
});
