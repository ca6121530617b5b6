// npm run bench [-- accuracy editing engine editors project]
import { cpus } from 'node:os';
import { accuracy } from './accuracy';
import { editing } from './editing';
import { editorSpeed } from './editor-speed';
import { engineSpeed } from './engine-speed';
import { projectSpeed } from './project-speed';

const PARTS = { accuracy, editing, engine: engineSpeed, editors: editorSpeed, project: projectSpeed };

async function main(wanted: readonly string[]): Promise<void> {
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
  for (const [name, run] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) await run();
}

void main(process.argv.slice(2));
