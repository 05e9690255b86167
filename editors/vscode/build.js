// Writes what the package holds: the client as one file, the grammar as JSON, and the licences.
'use strict';

const fs = require('node:fs');
const esbuild = require('esbuild');

const { metafile } = esbuild.buildSync({
  entryPoints: ['src/extension.js'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true,
});

fs.writeFileSync('dist/sol.tmLanguage.json', JSON.stringify(require('./src/grammar'), null, 2));
fs.copyFileSync('../../LICENSE', 'LICENSE');

// Bundling drops the libraries' own licence files, which must go with their code.
const libraries = new Set(Object.keys(metafile.inputs).flatMap((file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
const notices = [...libraries].map((folder) => {
  const licence = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.split('node_modules/').pop()}\n\n${fs.readFileSync(`${folder}/${licence}`, 'utf8')}`;
});
fs.writeFileSync('dist/third-party-licences.txt', notices.join('\n\n'));
