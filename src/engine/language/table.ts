// What the editor's options do not say, and what is needed to read a file that no editor has open.
import type { Grammar } from './grammar';
import * as compiled from './grammars/compiled';
import * as scripts from './grammars/scripts';
import * as text from './grammars/text';
import * as web from './grammars/web';

/** A grammar, then its filetypes, each with the endings and the names of its files. */
const TABLE: readonly [Grammar, Record<string, string>][] = [
  [web.javascript, { typescript: '.ts .mts .cts' }],
  [web.jsx, { javascript: '.js .mjs .cjs', javascriptreact: '.jsx', typescriptreact: '.tsx' }],
  [web.css, { css: '.css' }],
  [web.scss, { scss: '.scss', sass: '.sass' }],
  [web.less, { less: '.less' }],
  [web.html, { html: '.html .htm', xhtml: '.xhtml', htmldjango: '' }],
  [web.component, { vue: '.vue', svelte: '.svelte' }],
  [web.xml, { xml: '.xml', svg: '.svg', xslt: '.xsl .xslt', xsd: '.xsd' }],
  [compiled.c, { c: '.c .h', cpp: '.cc .cpp .cxx .hh .hpp .hxx', objc: '', cuda: '.cu' }],
  [compiled.csharp, { cs: '.cs' }],
  [compiled.go, { go: '.go' }],
  [compiled.rust, { rust: '.rs' }],
  [compiled.java, { java: '.java' }],
  [compiled.kotlin, { kotlin: '.kt .kts', scala: '.scala', swift: '.swift' }],
  [compiled.haskell, { haskell: '.hs' }],
  [scripts.python, { python: '.py .pyi' }],
  [scripts.ruby, { ruby: '.rb .rake .gemspec Rakefile Gemfile' }],
  [scripts.perl, { perl: '.pl .pm' }],
  [scripts.php, { php: '.php' }],
  [scripts.lua, { lua: '.lua' }],
  [scripts.shell, { sh: '.sh .bash .bashrc', bash: '', zsh: '.zsh .zshrc' }],
  [scripts.make, { make: '.mk Makefile makefile GNUmakefile' }],
  [scripts.vim, { vim: '.vim .vimrc vimrc' }],
  [scripts.rLanguage, { r: '.r .R' }],
  [scripts.sql, { sql: '.sql', mysql: '', plsql: '' }],
  [scripts.lisp, { lisp: '.lisp .cl .el', scheme: '.scm', racket: '.rkt' }],
  [scripts.clojure, { clojure: '.clj .cljs .cljc .edn' }],
  [text.plain, { text: '', gitcommit: '', mail: '', help: '', rst: '', asciidoc: '', org: '', typst: '' }],
  [text.markdown, { markdown: '.md .markdown', pandoc: '', quarto: '', rmd: '', vimwiki: '' }],
  [text.tex, { tex: '.tex .sty .cls', plaintex: '' }],
  [text.yaml, { yaml: '.yaml .yml' }],
  [text.json, { json: '.json', jsonc: '.jsonc' }],
  [text.toml, { toml: '.toml' }],
];

const GRAMMARS = new Map(
  TABLE.flatMap(([grammar, files]) => Object.keys(files).map((name) => [name, grammar] as const)),
);
const FILETYPES = new Map(
  TABLE.flatMap(([, files]) => Object.entries(files)).flatMap(([filetype, names]) =>
    names.split(' ').map((name) => [name, filetype] as const),
  ),
);

/** For a compound filetype, such as `javascript.jsx`, that of the first part which has one. */
export function grammarOf(filetype: string): Grammar | undefined {
  const parts = filetype.split('.');
  if (parts.includes('jsx') || parts.includes('tsx')) return web.jsx;
  return parts.map((part) => GRAMMARS.get(part)).find(Boolean);
}

/** '' for a file that the table does not know. */
export function filetypeOfFile(path: string): string {
  const [, name, ending] = /([^/\\]*?(\.[^./\\]*)?)$/.exec(path) ?? [];
  return (name && FILETYPES.get(ending ?? name)) || '';
}
