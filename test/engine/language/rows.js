// For each filetype: the `words` of a text, texts that end in `code`, a `string` or a `comment`, and some `keywords`.
// A row of `spelled` is a text that uses a name, then lines with what is inserted for it in «».

const javascript = {
  words: {
    'vm.$nextTick(user$)': 'vm.$nextTick vm $nextTick user$',
    '#count = count-1': '#count count',
    "'nav-item\\nnext'": 'nav-item nav item next',
    '`a${b}c$`': 'a b c',
  },
  code: ['"\\\\"; ', '/* a */ ', '`a\n${f({ b }, ', 'a = /["`]/; ', 'a = b / c; d / ', '"open\n', '// `\n'],
  string: ['`a\n\n', '`${{ a }.a} ', '"a\\" ', '"a\\\n', '"// '],
  comment: ['/*\n\n', 'a; //', '`${a /* '],
  spelled: [
    ['/** @deprecated */', 'const «deprecated»', '«deprecated»'],
    ['@Input() a', '  «@Input»', 'import { «Input»', '@«Input»'],
  ],
  keywords: 'function instanceof await',
};

const jsx = {
  ...javascript,
  words: { '<a aria-label={n-m} />': 'a aria-label aria label n m' },
  code: [...javascript.code, "<p>Don't {", '<br /> <i>http://a</i> {'],
};

const c = {
  words: { 'a->next-1; "\\tsize\\x1b"': 'a next size' },
  code: ["'\"' ", "'\\'' ", "1'000 + ", '#define A ', '  *p = '],
  string: ['#include <', '"/* '],
  comment: ['/* a\n"', 'a;// '],
  spelled: [['#include <a.h>', '«#include»', '#«include»', 'a = «include»']],
  keywords: 'typedef sizeof volatile',
};

const css = {
  words: { '.nav-item{-webkit-box:10}': 'nav-item nav item webkit-box webkit box' },
  code: ['a { b: url(http://', '#fff '],
  string: ['content: "'],
  comment: ['/*\n'],
  spelled: [['@media a { --main-ink: 0 }', '«@media»', 'a: «media»', 'a: var(«--main-ink»', 'a: var(--«main-ink»']],
  keywords: 'absolute',
};

const html = {
  words: { '<my-tag>': 'my-tag my tag', '<script>a-b</script>c-d': 'script a b c-d c d' },
  code: ["<p>it's ", '<p>"', '<!-- <script> -->\n// ', '<script>/* */</script> // ', '<script src=//a></script>\n// '],
  string: ['<a b="\n', '<script>\n`\n'],
  comment: ['<!--\n', '<script>\n// ', '<style>\n/*\n'],
  keywords: 'blockquote',
};

export const LANGUAGES = {
  javascript,
  typescript: { ...javascript, keywords: 'interface readonly function instanceof' },
  javascriptreact: jsx,
  typescriptreact: jsx,
  python: {
    words: { 'a-b; "c-d"': 'a b c-d c d' },
    code: ['"""a\n""" ', 'f"a {', 'a // ', "'#' "],
    string: ["'''\n#", 'f"{a} {{', 'r"\\" '],
    comment: ['a#'],
    spelled: [['@retry_twice', '  «@retry_twice»', 'def «retry_twice»', 'a = «retry_twice»']],
    keywords: 'nonlocal lambda',
  },
  go: {
    words: { '`\\new` "\\new"': 'new ew' },
    code: ['`\\` ', "'`' "],
    string: ['`\n'],
    comment: ['/*\n'],
    keywords: 'fallthrough defer func struct',
  },
  rust: {
    words: { 'pair.0-len': 'pair len' },
    code: ["fn f<'a>(", 'r#"a"b"# ', 'r"\\" ', '#[derive('],
    string: ['"a\n', 'r#"a" '],
    comment: ['/* /* */\n'],
    keywords: 'unsafe impl',
  },
  c,
  cpp: { ...c, code: ['R"x(")x" '], string: ['R"x(\n)" '], keywords: 'namespace typedef' },
  java: {
    words: { 'a$b-c': 'a$b c' },
    code: ["'\"' "],
    string: ['"""\n" '],
    comment: ['/**\n'],
    spelled: [['@Override // Override', '  «@Override»', 'new «Override»']],
    keywords: 'synchronized',
  },
  php: {
    words: { '$a.$b->c-d': 'a b c d' },
    code: ['<?php #[A] ', "// a ?> it's ", "?> it's <?php ", "<p>it's</p>\n<?= ", '<<<END\n"\nEND;\n'],
    string: ['"\n', '<<<END\n'],
    comment: ['# ', '/*\n'],
    spelled: [
      ['$total + $this->total', 'echo «$total»', 'self::«$total»', '"a «$total»', '$«total»', '$a->«total»'],
      ['$total', 'function «total»', "'a «total»", '// «total»'],
    ],
    keywords: 'foreach',
  },
  ruby: {
    words: { 'paid? save! a!=b c ?d:e': 'paid? save! a b c d e' },
    code: ['"a #{', "%w[it's] ", "f(%(it's) ", '=begin\n=end\n', "<<~SQL\n'\n  SQL\n", 'a(<<~SQL, '],
    string: ['"#{a} #', '<<~SQL\n'],
    comment: ['=begin\n', 'a # '],
    spelled: [
      ['@@count + @name + $out', 'puts «@@count»', '«@name»', 'f(«$out»', 'a.«name»', 'def «name»', '@«count»'],
    ],
    keywords: 'unless rescue attr_accessor',
  },
  perl: {
    words: { 'List::Util $a.b': 'List Util a b' },
    code: ['$#list + ', '=pod\n=cut\n', "s/'//;\n"],
    string: ['<<END;\n'],
    comment: ['=head1 A\n\n', '# '],
    spelled: [['my (%seen, @list, $name)', 'keys «%seen»', 'push «@list»', '"a «$name»', '$a{«name»', 'sub «name»']],
    keywords: 'foreach unshift elsif',
  },
  lua: {
    words: { 'a-b..c': 'a b c' },
    code: ['#list + ', '--[[ a ]] ', 'a // '],
    string: ['[==[\n]] '],
    comment: ['--[[\n', 'a --'],
    keywords: 'local',
  },
  sh: {
    words: { 'git rev-parse': 'git rev-parse rev parse' },
    code: ['echo $# ', 'echo \\" ', "'\\' ", '"$(a "b" ', "cat <<EOF\n'\nEOF\n", 'a=$((b << c))\n', 'ls /*\n'],
    string: ['"\n', "cat <<-'EOF'\n"],
    comment: ['a # '],
    spelled: [
      ['OUT=a; cd $OUT', 'cd «$OUT»', 'cd "«$OUT»', 'a=«$OUT»', 'export «OUT»', '«OUT»', 'a ${«OUT»', "a ' «OUT»"],
      ['cd ${OUT}', 'cd «$OUT»', 'for «OUT»', 'a $((1 + «OUT»', 'a; «OUT»', 'unset a «OUT»'],
    ],
    keywords: 'export while',
  },
  vim: {
    words: { 'call shop#cart#total(a-b) ==# c': 'call shop#cart#total a b c' },
    code: ["echo '\\' ", 'echo "a" '],
    string: ['echo "a', "echo 'a"],
    comment: ['  " a "', 'let a = 1 " b'],
    spelled: [['let s:cache = g:limit', 'echo «s:cache»', 'f(«g:limit»', 'echo s:«cache»', 'a.«cache»']],
    keywords: 'nnoremap',
  },
  clojure: {
    words: { '(->> (row->invoice db/paid?) -1)': 'row->invoice db paid?' },
    code: ['\\" ', "'(a "],
    string: ['"\n;'],
    comment: ['a ;'],
    spelled: [['{:user-id 1}', '(«:user-id»', '(:«user-id»', '(def «user-id»']],
    keywords: 'defn',
  },
  lisp: {
    words: { "(+ *default-port* 'a ,@body)": '*default-port* a body' },
    code: ['#\\" ', '#| a |# '],
    string: ['"\n'],
    comment: ['#|\n', ';'],
    keywords: 'defparameter',
  },
  haskell: {
    words: { "foldl' x-y 'a'": "foldl' x y a" },
    code: ['a --> ', "f' '\"' "],
    string: ['"'],
    comment: ['{- {- -}\n', 'a -- '],
    keywords: 'where',
  },
  sql: {
    words: { 'o.total-tax': 'o.total o total tax' },
    code: ["'it''s' ", "'\\' "],
    string: ["'\n"],
    comment: ['-- ', '/*\n'],
    spelled: [['set @total = 1', 'select «@total»']],
    keywords: 'select',
  },
  r: {
    words: { 'is.na(df$a-b)': 'is.na df a b' },
    code: ['"#" '],
    string: ['"\n'],
    comment: ['#'],
    keywords: 'function',
  },
  tex: {
    words: { '\\textbf{well-known}': 'textbf well-known well known' },
    code: ['50\\% ', "``it's "],
    comment: ['a% '],
    spelled: [['\\textbf{a}', '«\\textbf»', 'a «textbf»', '\\«textbf»', '\\begin{«textbf»']],
  },
  html,
  vue: { ...html, words: { '<a @click="$emit">{{ $route }}': 'a click emit $route' } },
  xml: {
    words: { '<a-b>': 'a-b a b' },
    code: ["<a>it's ", '<script>// '],
    string: ['<![CDATA[\n<!--', "<a b='"],
    comment: ['<!--\n'],
    keywords: 'DOCTYPE',
  },
  css,
  scss: {
    ...css,
    comment: ['// ', '/*\n'],
    spelled: [['$gap-x: 1; // gap-x', 'a: «$gap-x»', 'a: $«gap-x»', '.«gap-x»', '@include «gap-x»']],
  },
  yaml: {
    words: { 'runs-on: a': 'runs-on runs on a' },
    code: ["a: it's ", 'a: b#', 'a: /*\n'],
    string: ['a: "', "- 'it''s "],
    comment: ['a: b #'],
    keywords: 'true',
  },
  make: {
    words: { 'dist-clean: $(OUT_DIR)': 'dist-clean dist clean OUT_DIR' },
    code: ['a: src/*\n', '\\# '],
    comment: ['a #'],
    spelled: [['\t@echo a', '\t«echo»']],
  },
  markdown: {
    words: {
      'a well-known fact?': 'a well-known well known fact',
      '_one two_ __three__ snake_case': '_ one two three snake_case',
      '`_private` _it_': '_private _ it',
      '```py\n__init__\n```\n_done_': '_ done __init__ py',
    },
    code: ["# It's ", '* "', '`<!--` '],
    comment: ['<!--\n'],
    keywords: '',
  },
  text: {
    words: { '$gap count-1 "\\name"': 'gap count-1 count name' },
    code: ['/*\n', 'x = "a // b" + '],
    string: ['x = "a '],
    comment: ['x // a ', '# a '],
    spelled: [['$gap @media', 'a «$gap»', '(«@media»', 'a.«gap»']],
    keywords: '',
  },
  elixir: { needsEditor: true, words: { 'valid? a': 'valid? a' }, string: ['"""\n'], comment: ['a #'] },
  ocaml: { needsEditor: true, code: ["'a list "], comment: ['(*\n'], keywords: 'match' },
  zig: { needsEditor: true, words: { 'a-b': 'a b' }, comment: ['// '] },
};
