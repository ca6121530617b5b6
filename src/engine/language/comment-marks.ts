// The marks with which a language's comments are written, as VS Code has them.
import type { Grammar } from './grammar';
import * as compiled from './grammars/compiled';
import * as scripts from './grammars/scripts';
import * as text from './grammars/text';
import * as web from './grammars/web';
import { commentMarks, type LanguageOptions } from './options';
import { grammarOf } from './table';

export interface CommentMarks {
  line?: string;
  block?: readonly string[];
}

const C_BLOCK = ['/*', '*/'];

const ROWS: readonly [CommentMarks, Grammar[]][] = [
  [{ line: '//', block: C_BLOCK }, [compiled.c, compiled.csharp, compiled.go, compiled.rust, compiled.java]],
  [{ line: '//', block: C_BLOCK }, [compiled.kotlin, scripts.php, text.json]],
  [{ line: '//', block: C_BLOCK }, [web.javascript, web.jsx, web.scss, web.less]],
  [{ block: C_BLOCK }, [web.css]],
  [{ block: ['<!--', '-->'] }, [web.html, web.component, web.xml, text.markdown]],
  [{ line: '#' }, [scripts.shell, scripts.make, scripts.perl, scripts.rLanguage, text.yaml, text.toml]],
  [{ line: '#', block: ['"""', '"""'] }, [scripts.python]],
  [{ line: '#', block: ['=begin', '=end'] }, [scripts.ruby]],
  [{ line: '--', block: ['--[[', ']]'] }, [scripts.lua]],
  [{ line: '--', block: ['{-', '-}'] }, [compiled.haskell]],
  [{ line: '--', block: C_BLOCK }, [scripts.sql]],
  [{ line: ';', block: ['#|', '|#'] }, [scripts.lisp]],
  [{ line: ';;' }, [scripts.clojure]],
  [{ line: '%' }, [text.tex]],
];

/** Those of a language that has no row come from its buffer's options. */
export function commentMarksOf(options: LanguageOptions): CommentMarks {
  const grammar = grammarOf(options.filetype);
  const known = ROWS.find(([, grammars]) => grammar && grammars.includes(grammar))?.[0];
  if (known) return known;
  const marks = commentMarks(options).filter(([open]) => open !== '');
  const lines = marks.filter(([, close]) => !close).map(([open]) => open);
  // 'comments' lists `///` before `//`.
  const line = lines.find((mark) => !lines.some((other) => other !== mark && mark.startsWith(other)));
  return { line, block: marks.find(([, close]) => close) };
}
