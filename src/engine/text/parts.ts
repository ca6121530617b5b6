import { isCapital, isDigit, isSeparator } from '../language/characters';

function isSmall(code: number): boolean {
  return !isCapital(code) && !isDigit(code) && !isSeparator(code);
}

/** Whether a part of the name begins at this offset: `parseHTMLTag_v2` is parse, HTML, Tag, v2. */
export function startsPart(word: string, at: number): boolean {
  const code = word.charCodeAt(at);
  if (isSeparator(code)) return false;
  if (at === 0) return true;
  const previous = word.charCodeAt(at - 1);
  if (isSeparator(previous)) return true;
  if (!isCapital(code)) return isDigit(previous) && !isDigit(code);
  return !isCapital(previous) || (at + 1 < word.length && isSmall(word.charCodeAt(at + 1)));
}

export function partsOf(word: string): string[] {
  const parts: string[] = [];
  for (let at = 0; at < word.length; at++) {
    if (startsPart(word, at)) parts.push(word[at]);
    else if (!isSeparator(word.charCodeAt(at))) parts[parts.length - 1] += word[at];
  }
  return parts;
}

export function lowerPartsOf(word: string): string[] {
  return partsOf(word).map((part) => part.toLowerCase());
}
