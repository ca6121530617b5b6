import type { CancellationToken, CompleteOption, Disposable, ISource } from 'coc.nvim';

/** Is told of each request of coc's menu. What it chains to `result` runs before coc reads it. */
export type Watcher = (option: CompleteOption, token: CancellationToken, result: Promise<unknown>) => void;

interface Watched {
  complete: ISource['doComplete'];
  watchers: Set<Watcher>;
}

const watched = new WeakMap<ISource, Watched>();

function wrap(source: ISource): Watched {
  const entry: Watched = { complete: source.doComplete, watchers: new Set() };
  Reflect.set(source, 'doComplete', (option: CompleteOption, token: CancellationToken): Promise<unknown> => {
    const result = new Promise((resolve) => resolve(entry.complete.call(source, option, token)));
    for (const watcher of entry.watchers) watcher(option, token, result);
    return result;
  });
  watched.set(source, entry);
  return entry;
}

/** coc has no event for a source's answer, so its method is wrapped for as long as anyone watches. */
export function watchSource(source: ISource, watcher: Watcher): Disposable {
  const { complete, watchers } = watched.get(source) ?? wrap(source);
  watchers.add(watcher);
  return {
    dispose(): void {
      if (!watchers.delete(watcher) || watchers.size > 0) return;
      Reflect.set(source, 'doComplete', complete);
      watched.delete(source);
    },
  };
}
