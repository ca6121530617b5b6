/** What is known of one use of a token. The bits above these hold its sigil. */
export const Flag = {
  /** A name made of other tokens, such as `a.b-c`. It comes just before its first part. */
  compound: 1,
  /** One part of a hyphenated name. */
  hyphenPart: 2,
  string: 4,
  comment: 8,
  /** All or part of a password or a token. Only its own buffer may offer it. */
  secret: 16,
} as const;
export const SIGIL_SHIFT = 5;
export const FLAG_BITS = 9;
export const ZONE = Flag.string | Flag.comment;

/** Code is 0. */
export type Zone = 0 | typeof Flag.string | typeof Flag.comment;
