import { type Disposable, Emitter, events, workspace } from 'coc.nvim';
import { isCompleting } from '../internals/completion';

/** The one owner of what is known about coc's menu. */
export class MenuState implements Disposable {
  /** Whether the user has moved to an item, as against coc selecting the first. */
  hasMoved = false;
  isShown = false;
  private virtualText: boolean | undefined;
  private readonly changes = new Emitter<void>();
  readonly onDidChange = this.changes.event;

  private readonly listeners = [
    // The event can also come just after the menu's end.
    events.on('MenuPopupChanged', ({ move, inserted }) => this.set(isCompleting() ?? true, move || inserted)),
    events.on('CompleteDone', () => this.set(false, false)),
    workspace.onDidChangeConfiguration(() => {
      this.virtualText = undefined;
    }),
  ];

  /** Whether coc has asked its sources for a menu that is not over yet. */
  get isActive(): boolean {
    return isCompleting() ?? this.isShown;
  }

  /** Whether it shows its selected item at the cursor. Reading a setting of coc's costs too much for every key. */
  get hasVirtualText(): boolean {
    this.virtualText ??= workspace.getConfiguration('suggest').get('virtualText', false);
    return this.virtualText;
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  private set(isShown: boolean, hasMoved: boolean): void {
    if (isShown === this.isShown && hasMoved === this.hasMoved) return;
    this.isShown = isShown;
    this.hasMoved = isShown && hasMoved;
    this.changes.fire();
  }
}
