// The worker's side: it holds the projects, and reads the one in use in slices, with requests answered between them.
import { causeOf } from '../engine/errors';
import { THIS_PLATFORM } from '../engine/platform';
import { ProjectSearch } from '../engine/retrieve/project/search';
import { ProjectIndex } from '../engine/text/project/project-index';
import { Contents } from './contents';
import { Project } from './project';
import {
  type Answers,
  type Budget,
  type Extent,
  keyOf,
  type Message,
  type Notice,
  type Question,
  type Request,
} from './protocol';
import { Selection } from './selection';

const SLICE_MS = 2;
/** Reading that is over by then shows no progress. */
const QUIET_MS = 700;
const PROGRESS_MS = 250;
/** Projects that are not in use are kept while they are this few, and fit in one budget of memory together. */
const IDLE_PROJECTS = 8;

export interface Port {
  post(message: Message): void;
  /** The next request, if one is waiting. */
  take(): Request | undefined;
}

function answerOf(search: ProjectSearch, project: Project<ProjectIndex>, asked: Question): Answers[keyof Answers] {
  switch (asked.kind) {
    case 'search':
      return search.search(project.contents.index, asked.question);
    case 'excerpt':
      return search.excerpt(project.contents.index, asked.question);
    case 'report':
      return project.report();
  }
}

export class Reader {
  /** The one in use is the last. */
  private readonly projects = new Map<string, Project<ProjectIndex>>();
  private readonly search = new ProjectSearch();
  private current: Project<ProjectIndex> | undefined;
  private readonly unsaved = new Map<string, { text: string; stamp: string }>();
  /** Those that came in the middle of a file. */
  private readonly postponed: Notice[] = [];
  /** When progress is next told. Undefined while there is no work. */
  private progressAt: number | undefined;

  constructor(
    private readonly budget: Budget,
    private readonly port: Port,
    private readonly onChange: () => void,
  ) {}

  receive(request: Request): void {
    switch (request.kind) {
      case 'enter':
        this.use(request.extent).enter(request.path);
        break;
      case 'leave':
        this.current = undefined;
        break;
      case 'change':
        this.change(request.file, request.text);
        break;
      case 'refresh':
        for (const project of this.projects.values()) project.refresh();
        break;
      default:
        this.answer(request, request.id);
    }
    if (this.progressAt !== undefined || !this.current?.hasWork) return;
    this.progressAt = performance.now() + QUIET_MS;
    setImmediate(() => this.work());
  }

  private answer(asked: Question, id: number): void {
    try {
      this.port.post({ kind: 'answer', id, value: answerOf(this.search, this.use(asked.extent), asked) });
    } catch (error) {
      this.port.post({ kind: 'failure', id, cause: causeOf(error) });
    }
  }

  /** A long file takes many slices' time, and no key is to wait for its end. */
  private answerWaiting(): void {
    for (let request = this.port.take(); request; request = this.port.take()) {
      if ('id' in request) this.answer(request, request.id);
      else this.postponed.push(request);
    }
  }

  private change(file: string, text: string | undefined): void {
    if (text === undefined) this.unsaved.delete(THIS_PLATFORM.key(file));
    else this.unsaved.set(THIS_PLATFORM.key(file), { text, stamp: `unsaved ${performance.now()}` });
    for (const project of this.projects.values()) {
      const path = THIS_PLATFORM.pathIn(project.root.fullPath, file);
      if (path) project.change(path);
    }
  }

  private use(extent: Extent): Project<ProjectIndex> {
    const key = keyOf(extent);
    let project = this.projects.get(key);
    if (project && project === this.current) return project;
    project ??= this.create(extent);
    this.projects.delete(key);
    this.dropOldest();
    this.projects.set(key, project);
    this.current = project;
    return project;
  }

  private create(extent: Extent): Project<ProjectIndex> {
    const selection = new Selection(extent);
    const index = new ProjectIndex(() => this.answerWaiting(), selection.isPrivate);
    return new Project(extent.root, new Contents(index, selection, this.unsaved, this.budget, this.onChange));
  }

  private dropOldest(): void {
    let bytes = 0;
    for (const [age, [key, { contents }]] of [...this.projects].reverse().entries()) {
      bytes += contents.index.bytes;
      if (age === 0 || (age < IDLE_PROJECTS && bytes <= this.budget.bytes)) continue;
      this.projects.delete(key);
      this.onChange();
    }
  }

  private work(): void {
    this.current?.workFor(SLICE_MS);
    for (const notice of this.postponed.splice(0)) this.receive(notice);
    const project = this.current;
    if (!project?.hasWork) {
      this.port.post({ kind: 'progress', files: undefined });
      this.progressAt = undefined;
      return;
    }
    if (performance.now() > (this.progressAt ?? 0)) {
      this.port.post({ kind: 'progress', files: project.contents.index.fileCount });
      this.progressAt = performance.now() + PROGRESS_MS;
    }
    setImmediate(() => this.work());
  }
}
