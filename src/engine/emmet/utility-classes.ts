// `bg-black/50`, `p-1.5` and `w-[10px]` hold Emmet's operators. Spelled as letters, they pass through it unharmed.

const TEXT_OR_CLASS =
  /\{[^{}]*\}|\[[^\]]*\]|\.(?:[\w:@!$-]|(?<=[-:/.])\[(?:[^[\]\s]|\[[^\]\s]*\])*\]|(?<=[\w\]])\/(?=[\w[])|(?<=-\d+)\.(?=\d+(?!\w)))+/g;
const MASKED = /ZqZ([\da-f]+)Z/g;

function maskAll(text: string): string {
  return text.replace(/\W/g, (character) => `ZqZ${character.charCodeAt(0).toString(16)}Z`);
}

export function maskClasses(text: string): string {
  return text.replace(TEXT_OR_CLASS, (found) =>
    found[0] === '.' ? `.${found.slice(1).replace(/\[.*\]|[./]/g, maskAll)}` : found,
  );
}

export function unmaskClasses(text: string): string {
  return text.replace(MASKED, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
