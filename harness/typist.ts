import type { SnippetTables } from '../src/engine/snippets/tables';
import type { Place } from '../src/engine/text/place';
import type { WordIndex } from '../src/engine/text/word-index';
import { type Hint, hintOf } from '../src/tab/hint';
import { type Forecast, TabKey } from '../src/tab/loop';
import { type Answer, type Edit, PLAIN_PRESS, type Press, type Trace } from '../src/tab/protocol';
import { resolveSettings } from '../src/tab/settings/resolve';
import type { Settings } from '../src/tab/settings/settings';
import type { Context, Host, Kept } from '../src/tab/step';
import type { WordHost } from '../src/tab/word-host';
import { CURSOR, parseText, splitKeys } from './keys';
import { placeIn } from './place';
import { plainSnippetHost } from './snippet-host';
import { plainWordHost } from './word-host';

const ACTIONS: Record<string, Press['action']> = {
  '<Tab>': 'forward',
  '<S-Tab>': 'backward',
  '<C-u>': 'undo',
  '<C-l>': 'line',
  '<C-b>': 'line-word',
};

export interface TypistOptions {
  settings?: Record<string, unknown>;
  snippets?: SnippetTables;
  /** Facts about each press, and answers of the host, in place of the plain ones. */
  press?: Partial<Press>;
  host?: Partial<Host>;
}

/** Types keys through the real steps and engine into a string, where there is no editor. */
export class Typist {
  readonly key = new TabKey();
  readonly answers: Answer[] = [];
  readonly kept: Kept[] = [];
  readonly messages: string[] = [];
  private readonly settings: Settings;
  private readonly tell = (message: string): void => void this.messages.push(message);
  private readonly words: WordHost;
  private readonly index: WordIndex;
  /** The whole text before the cursor, and after it. */
  private head: string;
  private tail: string;
  /** Where the line began when the last completion started. */
  private origin: number | undefined;

  constructor(
    text: string,
    private readonly options: TypistOptions = {},
  ) {
    [this.head, this.tail = ''] = text.split(CURSOR);
    const user = { name: 'settings', values: options.settings ?? {} };
    const { settings, problems } = resolveSettings(user, { name: 'project', values: {} }, { b: {}, g: {} });
    this.settings = settings;
    this.messages.push(...problems);
    this.words = plainWordHost(settings, this.tell);
    const customWords = this.words.customMethods().flatMap((method) => method.words ?? []);
    this.index = placeIn(this.text, options.press?.filetype, customWords).index;
  }

  get text(): string {
    return this.head + CURSOR + this.tail;
  }

  async type(keys: string): Promise<this> {
    for (const key of splitKeys(keys)) {
      if (key in ACTIONS) await this.press(ACTIONS[key], null);
      else this.insert(key === '<CR>' ? '\n' : key);
    }
    return this;
  }

  forecast(): Promise<Forecast> {
    return this.key.forecast(this.context());
  }

  /** What the preview shows. */
  async hint(): Promise<Hint | undefined> {
    const pressed = this.context();
    const context = { ...pressed, press: { ...pressed.press, mode: 'preview' as const } };
    const tab = await this.key.forecast(context);
    return hintOf(tab, context.press, await this.key.previewLine(context, tab));
  }

  /** Goes to the cursor of a text, as a Normal command does that may delete some of it. */
  goTo(text: string): this {
    this.insert('');
    this.place().index.edits.startCommand();
    [this.head, this.tail = ''] = text.split(CURSOR);
    this.place();
    return this;
  }

  context(action: Press['action'] = 'forward', resumeAfter: string | null = null): Context {
    return { press: this.describe(action, resumeAfter), settings: this.settings, host: this.host(), last: undefined };
  }

  private insert(text: string): void {
    const trace = this.trace();
    const kept = trace && this.key.review(trace, true);
    if (kept) this.kept.push(kept);
    this.origin = undefined;
    this.head += text;
  }

  /** Nothing but the keys changes the text here. */
  private trace(): Trace | null {
    if (this.origin === undefined) return null;
    const written = this.head.slice(this.origin);
    return { settled: written, written, after: parseText(this.text).after, lines: written };
  }

  private describe(action: Press['action'], resumeAfter: string | null): Press {
    const { before, after } = parseText(this.text);
    return {
      ...PLAIN_PRESS,
      action,
      before,
      after,
      resumeAfter,
      trace: this.trace(),
      indentation: { current: /^\s*/.exec(before)?.[0] ?? '', unit: '  ' },
      filetype: 'text',
      path: '',
      cwd: process.cwd(),
      ...this.options.press,
    };
  }

  /** The index follows the text, as it does in the editor. */
  private place(): Place {
    const { lines, row, before, after } = parseText(this.text);
    this.index.update(lines);
    this.index.indexSome(row, Infinity);
    return { index: this.index, row, before, after };
  }

  private host(): Host {
    const place = this.place();
    return {
      ...this.words,
      ...plainSnippetHost(this.options.snippets, this.tell),
      place: async () => place,
      matchesAtCursor: async () => false,
      hasVimCompletion: async ({ searchesKeywords, lastComplete }) => searchesKeywords && lastComplete !== '',
      ...this.options.host,
    };
  }

  private async press(action: Press['action'], resumeAfter: string | null): Promise<void> {
    const { answer, kept } = await this.key.press(this.context(action, resumeAfter));
    this.answers.push(answer);
    if (kept) this.kept.push(kept);
    if (answer.traces === 'new') this.origin = this.head.lastIndexOf('\n') + 1;
    if (answer.kind === 'edit') this.apply(answer);
    else if (answer.kind === 'nothing' && answer.message) this.messages.push(answer.message);
    else if (answer.kind === 'jump' && answer.over) this.cross(answer.over, answer.forward);
    else if (answer.kind === 'pass') this.insert(action === 'undo' ? '' : '\t');
    else if (answer.kind === 'vim-completion') {
      // With no Vim, its own completions find nothing.
      this.origin = undefined;
      await this.press(action, 'supertab');
    }
  }

  private cross(text: string, forward: boolean): void {
    const whole = this.head + this.tail;
    const cursor = this.head.length + (forward ? text.length : -text.length);
    [this.head, this.tail] = [whole.slice(0, cursor), whole.slice(cursor)];
  }

  private apply({ remove, insert, removeAfter = '', insertAfter = '', strides = [] }: Edit): void {
    if (!this.head.endsWith(remove) || !this.tail.startsWith(removeAfter))
      throw new Error('the edit does not fit the text');
    this.head = this.head.slice(0, this.head.length - remove.length) + insert;
    this.tail = this.tail.slice(removeAfter.length);
    for (const stride of strides) {
      this.cross(stride.over, true);
      this.head += stride.insert;
    }
    this.tail = insertAfter + this.tail;
  }
}
