import 'coc.nvim';

// What coc.nvim has, but its published types lack.
declare module 'coc.nvim' {
  interface Document {
    /** Waits until the document holds every change made in the editor. */
    synchronize(): Promise<void>;
  }
}
