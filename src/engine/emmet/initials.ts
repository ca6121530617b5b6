// Declarations by the initials of a property and a value: `jcsb`. Emmet's own fuzzy search misses a third of them.

export type Declaration = [property: string, value: string];

/** Properties and values that Emmet's list lacks, in its notation. */
const UNLISTED = [
  'border:none',
  'box-shadow:none',
  'margin:auto',
  'outline:none',
  'list-style:none',
  'position:sticky',
  'pointer-events:none|auto',
  'object-fit:cover|contain|fill',
  'place-items:center',
  'place-content:center',
  'flex-wrap:nowrap',
  'cursor:not-allowed|grab',
  'scroll-behavior:smooth',
  'overflow-wrap:anywhere|break-word',
  'background-color:transparent',
];

export function initialsOf(text: string): string {
  return text.replace(/([a-z])[a-z]*[^a-z]*/g, '$1');
}

/** Each property with each of its values, in the order in which they are listed. */
export function declarationsByInitials(snippets: readonly string[]): Map<string, Declaration[]> {
  const declarations = new Map<string, Declaration[]>();
  for (const snippet of [...UNLISTED, ...snippets]) {
    const [, property, values = ''] = /^([a-z-]+):(.*)$/.exec(snippet) ?? [];
    for (const value of values.split('|').filter((text) => /^[a-z-]+$/.test(text))) {
      const initials = initialsOf(`${property} ${value}`);
      declarations.set(initials, [...(declarations.get(initials) ?? []), [property, value]]);
    }
  }
  return declarations;
}
