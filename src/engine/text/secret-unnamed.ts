// Secrets that only their place or their shape gives away: a password in a URL or a command, and a row of bytes.
import type { Span } from './secret-text';

/** Each secret is the pattern's one group. */
const UNNAMED = [
  /:\/\/[^\s/:@"']*:([^\s/"']+)@/dg,
  /\bhttps?:\/\/([\w-]{8,})@/dg,
  /\w:([^\s:"']+)@(?:tcp|unix)\(/dg,
  /\bjdbc:oracle:\w+:\w+\/([^\s@]+)@/dg,
  /\b(?:Bearer|Basic) +(?![A-Z]?[a-z]+(?:[\s"'`,:)=]|\.?$|\.\s))([\w.~+/=-]{6,})/dg,
  /\bidentified (?:with \S+ )?by +('[^']*'|"[^"]*"|\S+)/dgi,
  /\b(?:mysql\w*|mariadb|sshpass|login|mongo\w*)\b[^|;&]{0,200}? -p *('[^']*'|"[^"]*"|[^\s$-]\S*)/dg,
  /\b(?:redis-cli\b[^|;&]{0,200}? -a|sqlcmd\b[^|;&]{0,200}? -P) *('[^']*'|"[^"]*"|[^\s$-]\S*)/dg,
  /\w:([^\s"'$][^\s"']{0,200})["']? *\| *(?:sudo )?chpasswd/dg,
  /\bvalue="([^"]{1,200})" +(?:key|name)="[\w.:-]{0,60}(?:password|secret|api_?key|token)"/dgi,
  /\bcurl\b[^|;&]{0,200}? (?:-u|--user)[ =]?["']?[^\s:]*:([^"']*(?=["'](?:\s|$))|\S+)/dg,
  /((?:0x[\da-f]{2}, *){7,}0x[\da-f]{2}|(?:\\x[\da-f]{2}){8,})/dgi,
];
/** Only a line with one of these is worth the patterns above. */
export const UNNAMED_HINT = /@| -[apu]|--user|Bearer |Basic |identified |chpasswd|value="|0x.., *0x|\\x..\\x/i;

export function unnamedSecretsIn(line: string): Span[] {
  return UNNAMED.flatMap((pattern) =>
    Array.from(line.matchAll(pattern), ({ indices }) => {
      const [from, to] = indices?.[1] ?? [0, 0];
      return { from, to };
    }),
  );
}
