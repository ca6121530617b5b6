/** The files of a coc extension of the test's own, found on 'runtimepath'. */
export function extension(source) {
  return {
    'runtime/package.json': JSON.stringify({
      name: 'coc-neighbour',
      version: '1.0.0',
      engines: { coc: '^0.0.82' },
      activationEvents: ['*'],
    }),
    'runtime/index.js': `const coc = require('coc.nvim'); exports.activate = () => { ${source} };`,
  };
}
