import { build } from 'esbuild';

const GLOBALS = `Array, Boolean, Infinity, JSON, Map, Math, Number, Object, Promise, Set, String, Symbol,
  Float32Array, Int32Array, Uint8Array, Uint16Array`;

await build({
  entryPoints: { index: 'src/index.ts', indexer: 'src/indexer/worker.ts' },
  outdir: 'lib',
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  // Emmet stays outside the bundle, so that it is read only when it is first used.
  external: ['coc.nvim', 'emmet'],
  // coc runs an extension in a vm context, where each look-up of a global is a slow call into C++.
  banner: { js: `"use strict";\nconst { ${GLOBALS} } = globalThis;` },
  logLevel: 'warning',
});
