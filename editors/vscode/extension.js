// Starts `nova lsp` for Java documents. The server asks for its settings itself.

const { workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

exports.activate = () => {
  const server = { command: workspace.getConfiguration('nova').get('path'), args: ['lsp'] };
  client = new LanguageClient('nova', 'Nova', server, { documentSelector: [{ language: 'java' }] });
  return client.start();
};

exports.deactivate = () => client?.stop();
