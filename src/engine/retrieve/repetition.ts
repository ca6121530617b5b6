/**
 * The ways in which the edit that goes on may repeat an earlier one. All need that the two have inserted the same so far.
 * The attention blurs them with everything else, so the edits are also counted one by one under each.
 */
export const REPETITIONS = [
  'any edit',
  'an edit that is past its first token',
  'an edit after the same token',
  'an edit before the same old text',
  'an edit that deleted the same',
  'an edit in the same call',
  'the last edit',
  'one of the last four edits',
] as const;

/** The set of those that hold, as bits. */
export function repetitionsOf(holds: Record<(typeof REPETITIONS)[number], boolean>): number {
  return REPETITIONS.reduce((bits, name, kind) => bits | (+holds[name] << kind), 0);
}
