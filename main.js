// The entry that coc loads. `lib/` is built by an install script, and a user may have turned those off.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const bundle = join(__dirname, 'lib', 'index.js');

function sayHowToBuild() {
  const remedy = existsSync(join(__dirname, 'src'))
    ? `Run "npm install --ignore-scripts=false" in ${__dirname}`
    : 'Install it again with "--ignore-scripts=false"';
  void require('coc.nvim').window.showErrorMessage(`[imagine] coc-imagine is not built. ${remedy}, then :CocRestart.`);
}

// When coc reloads an extension, it forgets only this file.
delete require.cache?.[bundle];
module.exports = existsSync(bundle) ? require(bundle) : { activate: sayHowToBuild };
