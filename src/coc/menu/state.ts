import { type Disposable, Emitter, events } from 'coc.nvim';
import { isCompleting } from '../internals/completion';

/** The one owner of what is known about coc's menu. */
export class MenuState implements Disposable {
  /** Whether the user has moved to an item, as against coc selecting the first. */
  hasMoved = false;
  isShown = false;
  private readonly changes = new Emitter<void>();
  readonly onDidChange = this.changes.event;

  private readonly listeners = [
    // The event can also come just after the menu's end.
    events.on('MenuPopupChanged', ({ move, inserted }) => this.set(isCompleting() ?? true, move || inserted)),
    events.on('CompleteDone', () => this.set(false, false)),
  ];

  /** Whether coc has asked its sources for a menu that is not over yet. */
  get isActive(): boolean {
    return isCompleting() ?? this.isShown;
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
