// Ways to interleave several sequences.

/** One value of each in turn. */
export function* inTurns<T>(sequences: Iterator<T>[]): Generator<T> {
  for (let sequence = sequences.shift(); sequence; sequence = sequences.shift()) {
    const { done, value } = sequence.next();
    if (done) continue;
    yield value;
    sequences.push(sequence);
  }
}

/**
 * Runs the tasks so that none gets more than `quantum` ahead of another in what it has spent (deficit round robin).
 * `spent` is what all work has cost so far.
 */
export function* fairly(tasks: Iterator<void>[], spent: () => number, quantum: number): Generator<void> {
  let waiting = tasks.map((steps) => ({ steps, cost: 0, isDone: false }));
  while (waiting.length > 0) {
    const allowance = waiting.reduce((least, { cost }) => Math.min(least, cost), Infinity) + quantum;
    for (const task of waiting) {
      while (!task.isDone && task.cost < allowance) {
        const before = spent();
        task.isDone = task.steps.next().done ?? false;
        task.cost += spent() - before;
        yield;
      }
    }
    waiting = waiting.filter(({ isDone }) => !isDone);
  }
}
