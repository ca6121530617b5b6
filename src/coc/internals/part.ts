/** Something of coc's that its types and its manual do not promise. */
export interface Part {
  name: string;
  /** What the user loses without it. */
  loss: string;
  /** True also while it cannot be told, as before the first language server has started. */
  isPresent(): boolean;
}
