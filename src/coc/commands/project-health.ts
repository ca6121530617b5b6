import { BUDGET } from '../../indexer/protocol';
import type { Settings } from '../../tab/settings/settings';
import type { Projects } from '../projects/projects';
import type { BufferSnapshot } from '../snapshot';

function megabytes(bytes: number): string {
  return `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

export async function projectHealth(projects: Projects, buffer: BufferSnapshot, settings: Settings): Promise<string[]> {
  const project = projects.of(buffer, settings);
  if (!project) return ['None: this buffer is in no project, or your settings turn the source off.'];
  const root = `Root: ${project.root}${project.isFolderOnly ? ' (no project: only files of this filetype there)' : ''}`;
  const report = await project.report();
  if (!report)
    return [root, projects.hasGivenUp ? 'Reading has failed: see the faults.' : 'The reader does not answer.'];
  const { files, characters, milliseconds, bytes, isReading, leftOut } = report;
  const read = `${files} file(s), ${megabytes(characters)} of text, in ${(milliseconds / 1000).toFixed(2)} s`;
  const budget = `${BUDGET.entries} files and folders, ${megabytes(BUDGET.characters)} of text or ${megabytes(BUDGET.bytes)} of memory`;
  return [
    root,
    `${isReading ? 'Still reading' : 'Read'}: ${read}`,
    `Memory: ${megabytes(bytes)}`,
    ...Object.entries(leftOut).map(
      ([reason, { count, examples }]) =>
        `Left out, ${reason}: ${examples.join(', ')}${count > examples.length ? ` and ${count - examples.length} more` : ''}`,
    ),
    ...(leftOut['past the budget']
      ? [`Reading stops at ${budget}. imagine.exclude leaves room for what matters.`]
      : []),
  ];
}
