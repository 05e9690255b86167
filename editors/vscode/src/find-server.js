'use strict';

const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

// findServer returns the full path of the program that a setting names, if there is one.
// It also looks where "go install" writes, which a desktop's PATH often lacks.
function findServer(setting, env = process.env, home = os.homedir()) {
  const name = setting.replace(/^~(?=[\\/])/, () => home);
  const list = (value = '') => value.split(path.delimiter);
  const goFolders = list(env.GOPATH || path.join(home, 'go')).map((folder) => path.join(folder, 'bin'));
  const folders = [...list(env.PATH), ...list(env.GOBIN), ...goFolders];
  return (path.isAbsolute(name) ? [name] : folders.map((folder) => path.join(folder, name)))
    .filter((file) => path.isAbsolute(file)) // a relative one could be a workspace's own program
    .flatMap((file) => (process.platform === 'win32' ? [`${file}.exe`, file] : [file]))
    .find(isProgram);
}

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

module.exports = { findServer };
