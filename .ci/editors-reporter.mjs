// A Vitest reporter that ends the output with the editors that tests really ran in.
import { execFileSync } from 'node:child_process';

const EDITORS = { vim: 'Vim', nvim: 'Neovim' };

/** test/support/editors.js names a suite after its editor's program. */
function isIn(program, { parent }) {
  return parent.type === 'suite' && (parent.name === program || isIn(program, parent));
}

function versionOf(program) {
  return /\d+\.[\d.]+/.exec(execFileSync(program, ['--version'], { encoding: 'utf8' }))?.[0];
}

export default class EditorsReporter {
  onTestRunEnd(modules) {
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const ran = tests.filter((test) => ['passed', 'failed'].includes(test.result().state));
    const counts = Object.entries(EDITORS).map(([program, name]) => {
      const count = ran.filter((test) => isIn(program, test)).length;
      return count > 0 ? `${count} ran in ${name} ${versionOf(program)}` : `none ran in ${name}`;
    });
    process.once('exit', () => console.log(`Editor tests: ${counts.join(', and ')}.`));
  }
}
