import { BUDGET, type Report } from '../../indexer/protocol';
import type { Settings } from '../../tab/settings/settings';
import type { Projects } from '../projects/projects';
import type { BufferSnapshot } from '../snapshot';

function megabytes(bytes: number): string {
  return `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

function remedies({ leftOut, largest }: Report): string[] {
  if (!leftOut['past the budget']) return [];
  const budget = `${BUDGET.entries} files and folders, ${megabytes(BUDGET.characters)} of text or ${megabytes(BUDGET.bytes)} of memory`;
  const shares = largest.map(({ path, share }) => `${path} (${Math.round(100 * share)}%)`);
  return [
    `Reading stops at ${budget}.${shares.length > 0 ? ` Most went to ${shares.join(', ')}.` : ''}`,
    `To make room, name a folder in .ignore or in imagine.exclude, as in ["/${largest[0]?.path ?? 'testdata/'}"].`,
  ];
}

export async function projectHealth(projects: Projects, buffer: BufferSnapshot, settings: Settings): Promise<string[]> {
  const project = projects.of(buffer, settings);
  if (!project)
    return [
      'None: this buffer is excluded or in no project, or imagine.fuzzy.sources or imagine.chain turns the source off.',
    ];
  const root = `Root: ${project.root}${project.isFolderOnly ? ' (no project: only files of this filetype there)' : ''}`;
  const report = await project.report();
  if (!report)
    return [
      root,
      projects.hasGivenUp
        ? 'Reading has failed: see the faults. :CocRestart tries again.'
        : 'The reader does not answer, perhaps because a disk is slow. :CocRestart starts a new one.',
    ];
  const { files, characters, milliseconds, bytes, isReading, leftOut } = report;
  const read = `${files} file(s), ${megabytes(characters)} of text, in ${(milliseconds / 1000).toFixed(2)} s`;
  return [
    root,
    `${isReading ? 'Still reading' : 'Read'}: ${read}`,
    `Memory: ${megabytes(bytes)}`,
    ...Object.entries(leftOut).map(
      ([reason, { count, examples }]) =>
        `Left out, ${reason}: ${examples.join(', ')}${count > examples.length ? ` and ${count - examples.length} more` : ''}`,
    ),
    ...remedies(report),
  ];
}
