// The one table of filetypes: what the editor's options do not say, and the filetype of a file that is not open.
import type { Grammar } from './grammar';
import * as compiled from './grammars/compiled';
import * as scripts from './grammars/scripts';
import * as text from './grammars/text';
import * as web from './grammars/web';

/** What a filetype's files hold. In `text`, which includes shell scripts, a value needs no quotes. */
export type Content = 'code' | 'configuration' | 'text';

/**
 * A grammar, then its filetypes, each with the endings, names and interpreters of its files. The first filetype to
 * list an ending gets it. Without a grammar, a filetype is read by its buffer's options.
 */
type Row = readonly [Grammar | undefined, Record<string, string>];

const CODE: readonly Row[] = [
  [web.javascript, { typescript: '.ts .mts .cts' }],
  [web.jsx, { javascript: '.js .mjs .cjs #!node', javascriptreact: '.jsx', typescriptreact: '.tsx' }],
  [web.css, { css: '.css' }],
  [web.scss, { scss: '.scss', sass: '.sass' }],
  [web.less, { less: '.less' }],
  [web.html, { html: '.html .htm', xhtml: '.xhtml', htmldjango: '' }],
  [web.component, { vue: '.vue', svelte: '.svelte' }],
  [compiled.c, { c: '.c .h', cpp: '.cc .cpp .cxx .h .hh .hpp .hxx', objc: '.m .h', objcpp: '.mm .h', cuda: '.cu' }],
  [compiled.csharp, { cs: '.cs' }],
  [compiled.go, { go: '.go' }],
  [compiled.rust, { rust: '.rs' }],
  [compiled.java, { java: '.java' }],
  [compiled.kotlin, { kotlin: '.kt .kts', scala: '.scala .sbt', swift: '.swift' }],
  [compiled.haskell, { haskell: '.hs' }],
  [scripts.python, { python: '.py .pyi .pyw SConstruct' }],
  [scripts.ruby, { ruby: '.rb .rake .gemspec .ru .podspec Rakefile Gemfile Vagrantfile Podfile' }],
  [scripts.perl, { perl: '.pl .pm .t' }],
  [scripts.php, { php: '.php' }],
  [scripts.lua, { lua: '.lua .rockspec .luacheckrc' }],
  [scripts.vim, { vim: '.vim .vimrc .gvimrc .exrc vimrc gvimrc _vimrc' }],
  [scripts.rLanguage, { r: '.r .Rprofile' }],
  [scripts.sql, { sql: '.sql', mysql: '', plsql: '' }],
  [scripts.lisp, { lisp: '.lisp .cl .el .emacs', scheme: '.scm .ss', racket: '.rkt' }],
  [scripts.clojure, { clojure: '.clj .cljs .cljc .edn' }],
  [undefined, { elixir: '.ex .exs', erlang: '.erl .hrl', fortran: '.f .f90 .f95 .for', fsharp: '.fs .fsx' }],
  [undefined, { groovy: '.groovy .gradle Jenkinsfile', julia: '.jl', ocaml: '.ml .mli', pascal: '.pas' }],
  [undefined, { dart: '.dart', solidity: '.sol', verilog: '.v', zig: '.zig' }],
];

const CONFIGURATION: readonly Row[] = [
  [text.yaml, { yaml: '.yaml .yml .clang-format .clang-tidy' }],
  [text.json, { json: '.json .eslintrc .prettierrc .babelrc', jsonc: '.jsonc', json5: '.json5' }],
  [text.toml, { toml: '.toml Pipfile' }],
  [web.xml, { xml: '.xml .plist .csproj .props .resx web.config app.config', ant: '' }],
  [undefined, { dosini: '.ini .cfg .cnf', cfg: '.cfg', conf: '.conf .config', jproperties: '.properties' }],
  [undefined, { dockerfile: '.dockerfile Dockerfile Containerfile', terraform: '.tf', hcl: '.hcl' }],
  [undefined, { gitconfig: '.gitconfig .gitmodules', editorconfig: '.editorconfig', systemd: '.service .timer' }],
  [undefined, { nginx: 'nginx.conf', apache: '.htaccess httpd.conf', sshconfig: 'ssh_config', tmux: '.tmux.conf' }],
  [undefined, { fstab: 'fstab', crontab: 'crontab', muttrc: '.muttrc muttrc', fetchmail: '.fetchmailrc' }],
];

const BASH_FILES = '.bash .bashrc .bash_profile .bash_aliases .bash_login .bash_logout bashrc PKGBUILD #!bash';

const TEXT: readonly Row[] = [
  [scripts.shell, { sh: `.sh .ksh .profile .kshrc #!sh #!dash #!ksh ${BASH_FILES}`, bash: `.sh ${BASH_FILES}` }],
  [scripts.shell, { zsh: '.zsh .zshrc .zshenv .zprofile .zlogin .zlogout' }],
  [scripts.make, { make: '.mk .mak Makefile GNUmakefile' }],
  [text.plain, { text: '.txt', gitcommit: 'COMMIT_EDITMSG', mail: '.eml', help: '' }],
  [text.plain, { rst: '.rst', asciidoc: '.adoc .asciidoc', org: '.org', typst: '.typ' }],
  [text.markdown, { markdown: '.md .markdown', pandoc: '', quarto: '.qmd', rmd: '.rmd', vimwiki: '.wiki' }],
  [text.tex, { tex: '.tex .sty .cls', plaintex: '' }],
  [web.xml, { svg: '.svg', xslt: '.xsl .xslt', xsd: '.xsd' }],
  [undefined, { cmake: '.cmake CMakeLists.txt', dosbatch: '.bat .cmd', ps1: '.ps1 .psm1', eruby: '.erb' }],
];

/** Filetypes whose code shares names. */
const FAMILIES = [
  'c cpp objc objcpp',
  'javascript javascriptreact typescript typescriptreact vue svelte',
  'java kotlin scala',
  'css scss sass less',
].map((family) => family.split(' '));

const FILETYPES = new Map<string, { grammar?: Grammar; content: Content }>();
/** By ending or by name, in lower case. */
const FILES = new Map<string, string[]>();
for (const [content, rows] of [
  ['code', CODE],
  ['configuration', CONFIGURATION],
  ['text', TEXT],
] as const) {
  for (const [grammar, filetypes] of rows) {
    for (const [filetype, files] of Object.entries(filetypes)) {
      FILETYPES.set(filetype, { grammar, content });
      for (const file of files.toLowerCase().match(/\S+/g) ?? [])
        FILES.set(file, [...(FILES.get(file) ?? []), filetype]);
    }
  }
}

/** For a compound filetype, such as `javascript.jsx`, that of the first part which has one. */
export function grammarOf(filetype: string): Grammar | undefined {
  const parts = filetype.split('.');
  if (parts.includes('jsx') || parts.includes('tsx')) return web.jsx;
  return parts.map((part) => FILETYPES.get(part)?.grammar).find(Boolean);
}

export function contentOf(filetype: string): Content {
  const known = filetype.split('.').map((part) => FILETYPES.get(part));
  return known.find(Boolean)?.content ?? 'text';
}

/**
 * The filetypes that a file may have, likeliest first. Its whole name tells, or else its ending, or else what comes
 * before that, as in `Dockerfile.dev` and `app.ini.example`. None for a file that the table does not know.
 */
function knownFiletypes(name: string): readonly string[] {
  const dot = name.lastIndexOf('.');
  const known = FILES.get(name) ?? (dot > 0 ? FILES.get(name.slice(dot)) : undefined);
  return known ?? (dot > 0 ? knownFiletypes(name.slice(0, dot)) : []);
}

function lowerNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).toLowerCase();
}

/** '' for a file that the table does not know. */
export function filetypeOfFile(path: string): string {
  return knownFiletypes(lowerNameOf(path))[0] ?? '';
}

/** All that the editor might call a file. Most filetypes that the table lacks are named after their ending. */
export function filetypesOfFile(path: string): string[] {
  const name = lowerNameOf(path);
  return [...new Set([...knownFiletypes(name), name.slice(name.lastIndexOf('.') + 1)])];
}

/** The filetypes of a script, by the interpreter in its `#!` line. */
export function filetypesOfScript(text: string): readonly string[] {
  const interpreter = /^#! ?\S*\/(?:env +(?:-\S+ +)*)?([a-z]+)/.exec(text)?.[1];
  return interpreter ? (FILES.get(`#!${interpreter}`) ?? [interpreter]) : [];
}

/** The same for files whose code shares names. */
export function familyOfFile(path: string): string {
  const [filetype] = filetypesOfFile(path);
  return FAMILIES.find((family) => family.includes(filetype))?.[0] ?? filetype;
}
