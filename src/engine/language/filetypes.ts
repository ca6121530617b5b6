// The one table of filetypes: what the editor's options do not say, and the filetype of a file that is not open.
import type { Grammar } from './grammar';
import * as compiled from './grammars/compiled';
import * as scripts from './grammars/scripts';
import * as text from './grammars/text';
import * as web from './grammars/web';

export interface Filetype {
  /** Without one, a buffer is read by its options. */
  grammar?: Grammar;
  /** The endings, names and `#!` interpreters of its files. The first filetype to list one is the likeliest. */
  files?: string;
  /** The filetype with whose code it shares names. */
  family?: string;
  /** The filetype whose snippets it also gets. */
  parent?: string;
  /** VS Code's name for it, if that differs. */
  vsCode?: string;
  /** How the cursor's position is read, for snippets and Emmet. */
  positions?: 'markup' | 'indented markup' | 'script' | 'stylesheet';
}

const BASH_FILES = '.bash .bashrc .bash_profile .bash_aliases .bash_login .bash_logout bashrc PKGBUILD #!bash';

export const CODE: Record<string, Filetype> = {
  typescript: { grammar: web.javascript, files: '.ts .mts .cts', family: 'javascript', positions: 'script' },
  javascript: { grammar: web.jsx, files: '.js .mjs .cjs #!node', positions: 'script' },
  javascriptreact: { grammar: web.jsx, files: '.jsx', family: 'javascript', parent: 'javascript', positions: 'script' },
  typescriptreact: { grammar: web.jsx, files: '.tsx', family: 'javascript', parent: 'typescript', positions: 'script' },
  css: { grammar: web.css, files: '.css', positions: 'stylesheet' },
  scss: { grammar: web.scss, files: '.scss', family: 'css', positions: 'stylesheet' },
  sass: { grammar: web.scss, files: '.sass', family: 'css', positions: 'stylesheet' },
  less: { grammar: web.less, files: '.less', family: 'css', positions: 'stylesheet' },
  html: { grammar: web.html, files: '.html .htm', positions: 'markup' },
  xhtml: { grammar: web.html, files: '.xhtml', parent: 'html', positions: 'markup' },
  htmldjango: { grammar: web.html, vsCode: 'django-html', positions: 'markup' },
  vue: { grammar: web.component, files: '.vue', family: 'javascript', positions: 'markup' },
  svelte: { grammar: web.component, files: '.svelte', family: 'javascript', positions: 'markup' },
  c: { grammar: compiled.c, files: '.c .h' },
  cpp: { grammar: compiled.c, files: '.cc .cpp .cxx .h .hh .hpp .hxx', family: 'c', parent: 'c' },
  objc: { grammar: compiled.c, files: '.m .h', family: 'c', vsCode: 'objective-c' },
  objcpp: { grammar: compiled.c, files: '.mm .h', family: 'c', vsCode: 'objective-cpp' },
  cuda: { grammar: compiled.c, files: '.cu', vsCode: 'cuda-cpp' },
  cs: { grammar: compiled.csharp, files: '.cs', vsCode: 'csharp' },
  go: { grammar: compiled.go, files: '.go' },
  rust: { grammar: compiled.rust, files: '.rs' },
  java: { grammar: compiled.java, files: '.java' },
  kotlin: { grammar: compiled.kotlin, files: '.kt .kts', family: 'java' },
  scala: { grammar: compiled.kotlin, files: '.scala .sbt', family: 'java' },
  swift: { grammar: compiled.kotlin, files: '.swift' },
  haskell: { grammar: compiled.haskell, files: '.hs' },
  python: { grammar: scripts.python, files: '.py .pyi .pyw SConstruct' },
  ruby: { grammar: scripts.ruby, files: '.rb .rake .gemspec .ru .podspec Rakefile Gemfile Vagrantfile Podfile' },
  perl: { grammar: scripts.perl, files: '.pl .pm .t' },
  php: { grammar: scripts.php, files: '.php', positions: 'markup' },
  lua: { grammar: scripts.lua, files: '.lua .rockspec .luacheckrc' },
  vim: { grammar: scripts.vim, files: '.vim .vimrc .gvimrc .exrc vimrc gvimrc _vimrc' },
  r: { grammar: scripts.rLanguage, files: '.r .Rprofile' },
  sql: { grammar: scripts.sql, files: '.sql' },
  mysql: { grammar: scripts.sql },
  plsql: { grammar: scripts.sql },
  lisp: { grammar: scripts.lisp, files: '.lisp .cl .el .emacs' },
  scheme: { grammar: scripts.lisp, files: '.scm .ss' },
  racket: { grammar: scripts.lisp, files: '.rkt' },
  clojure: { grammar: scripts.clojure, files: '.clj .cljs .cljc .edn' },
  elixir: { files: '.ex .exs' },
  erlang: { files: '.erl .hrl' },
  fortran: { files: '.f .f90 .f95 .for' },
  fsharp: { files: '.fs .fsx' },
  groovy: { files: '.groovy .gradle Jenkinsfile' },
  julia: { files: '.jl' },
  ocaml: { files: '.ml .mli' },
  pascal: { files: '.pas' },
  dart: { files: '.dart' },
  solidity: { files: '.sol' },
  verilog: { files: '.v' },
  zig: { files: '.zig' },
};

export const CONFIGURATION: Record<string, Filetype> = {
  yaml: { grammar: text.yaml, files: '.yaml .yml .clang-format .clang-tidy' },
  json: { grammar: text.json, files: '.json .eslintrc .prettierrc .babelrc' },
  jsonc: { grammar: text.json, files: '.jsonc' },
  json5: { grammar: text.json, files: '.json5' },
  toml: { grammar: text.toml, files: '.toml Pipfile' },
  xml: { grammar: web.xml, files: '.xml .plist .csproj .props .resx web.config app.config', positions: 'markup' },
  ant: { grammar: web.xml },
  dosini: { files: '.ini .cfg .cnf', vsCode: 'ini' },
  cfg: { files: '.cfg' },
  conf: { files: '.conf .config' },
  jproperties: { files: '.properties' },
  dockerfile: { files: '.dockerfile Dockerfile Containerfile' },
  terraform: { files: '.tf' },
  hcl: { files: '.hcl' },
  gitconfig: { files: '.gitconfig .gitmodules' },
  editorconfig: { files: '.editorconfig' },
  systemd: { files: '.service .timer' },
  nginx: { files: 'nginx.conf' },
  apache: { files: '.htaccess httpd.conf' },
  sshconfig: { files: 'ssh_config' },
  tmux: { files: '.tmux.conf' },
  fstab: { files: 'fstab' },
  crontab: { files: 'crontab' },
  muttrc: { files: '.muttrc muttrc' },
  fetchmail: { files: '.fetchmailrc' },
};

/** Prose, templates and shell scripts, in which a value needs no quotes. An unknown filetype counts as one of these. */
export const TEXT: Record<string, Filetype> = {
  sh: {
    grammar: scripts.shell,
    files: `.sh .ksh .profile .kshrc #!sh #!dash #!ksh ${BASH_FILES}`,
    vsCode: 'shellscript',
  },
  bash: { grammar: scripts.shell, files: `.sh ${BASH_FILES}`, parent: 'sh', vsCode: 'shellscript' },
  zsh: {
    grammar: scripts.shell,
    files: '.zsh .zshrc .zshenv .zprofile .zlogin .zlogout',
    parent: 'sh',
    vsCode: 'shellscript',
  },
  make: { grammar: scripts.make, files: '.mk .mak Makefile GNUmakefile', vsCode: 'makefile' },
  text: { grammar: text.plain, files: '.txt', vsCode: 'plaintext' },
  gitcommit: { grammar: text.plain, files: 'COMMIT_EDITMSG', vsCode: 'git-commit' },
  mail: { grammar: text.plain, files: '.eml' },
  help: { grammar: text.plain },
  rst: { grammar: text.plain, files: '.rst', vsCode: 'restructuredtext' },
  asciidoc: { grammar: text.plain, files: '.adoc .asciidoc' },
  org: { grammar: text.plain, files: '.org' },
  typst: { grammar: text.plain, files: '.typ' },
  markdown: { grammar: text.markdown, files: '.md .markdown' },
  pandoc: { grammar: text.markdown },
  quarto: { grammar: text.markdown, files: '.qmd' },
  rmd: { grammar: text.markdown, files: '.rmd' },
  vimwiki: { grammar: text.markdown, files: '.wiki' },
  tex: { grammar: text.tex, files: '.tex .sty .cls', vsCode: 'latex' },
  plaintex: { grammar: text.tex, vsCode: 'tex' },
  svg: { grammar: web.xml, files: '.svg', positions: 'markup' },
  xslt: { grammar: web.xml, files: '.xsl .xslt', positions: 'markup' },
  xsd: { grammar: web.xml, files: '.xsd', positions: 'markup' },
  cmake: { files: '.cmake CMakeLists.txt' },
  dosbatch: { files: '.bat .cmd', vsCode: 'bat' },
  ps1: { files: '.ps1 .psm1', vsCode: 'powershell' },
  eruby: { files: '.erb', vsCode: 'erb', positions: 'markup' },
  jsx: { vsCode: 'javascriptreact' },
  pug: { files: '.pug .jade', vsCode: 'jade', positions: 'indented markup' },
  tsx: { vsCode: 'typescriptreact' },
  xsl: { positions: 'markup' },
  astro: { positions: 'markup' },
  twig: { positions: 'markup' },
  haml: { positions: 'indented markup' },
  slim: { positions: 'indented markup' },
  stylus: { files: '.styl', positions: 'stylesheet' },
};
