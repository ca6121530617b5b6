// The editor names the filetype only of a file that it opens. For the others, the ending tells.

/** A filetype that is not here is taken to be its own ending, as `go`, `lua` and `css` are. */
const ENDINGS: Record<string, string> = {
  asciidoc: 'adoc',
  bash: 'sh',
  c: 'h',
  clojure: 'clj cljs cljc edn',
  cpp: 'cc cxx h hh hpp hxx',
  dosini: 'ini cfg',
  elixir: 'ex exs',
  erlang: 'erl hrl',
  eruby: 'erb',
  fortran: 'f f90 f95 for',
  fsharp: 'fs fsx',
  groovy: 'gradle',
  haskell: 'hs',
  html: 'htm',
  javascript: 'js mjs cjs',
  javascriptreact: 'jsx',
  jproperties: 'properties',
  julia: 'jl',
  kotlin: 'kt kts',
  lisp: 'el cl',
  mail: 'eml',
  make: 'mk makefile',
  markdown: 'md',
  objc: 'm h',
  objcpp: 'mm h',
  ocaml: 'ml mli',
  pascal: 'pas',
  perl: 'pl pm t',
  python: 'py pyi pyw',
  racket: 'rkt',
  ruby: 'rb rake gemspec gemfile rakefile',
  rust: 'rs',
  scheme: 'scm ss',
  sh: 'bash ksh',
  solidity: 'sol',
  terraform: 'tf',
  text: 'txt',
  typescript: 'ts mts cts',
  typescriptreact: 'tsx',
  typst: 'typ',
  verilog: 'v',
  vimwiki: 'wiki',
  yaml: 'yml',
};

/** In small letters. A name with no dot, such as `Makefile`, is its own ending. */
export function endingOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1).toLowerCase();
}

export function endingsOf(filetype: string): string[] {
  return filetype
    .split('.')
    .flatMap((part) => [part, ...(Object.hasOwn(ENDINGS, part) ? ENDINGS[part].split(' ') : [])]);
}
