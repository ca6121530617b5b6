import { findCoc } from '../../harness/coc-checkout';
import { missingEditor, PROGRAMS } from '../../harness/sandbox';

export default function findEditors(project) {
  const coc = findCoc();
  const usable = PROGRAMS.filter((program) => {
    const reason = coc.missing ?? missingEditor(program);
    if (reason && process.env.COC_TEST_REQUIRE_EDITORS) throw new Error(`The editor tests cannot run: ${reason}`);
    if (reason) console.log(`Skipping the editor tests in ${program}: ${reason}`);
    return !reason;
  });
  project.provide('editors', { coc: coc.path, usable });
}
