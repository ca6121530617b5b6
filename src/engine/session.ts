import { fittedModel, type Model } from './predict/model';
import { Predictor } from './predict/predictor';
import { lineContextOf, oldLineAt, type Sources } from './retrieve/line-context';
import { indentOf } from './retrieve/lines';
import type { Place } from './text/place';

/**
 * Owns all that is kept from one key to the next: the predictor of the cursor's line, with what it has worked out.
 * Its version names everything that the predictor reads, so a warm session answers as a fresh one does.
 */
export class Session {
  private latest: { version: string; predictor: Promise<Predictor> } | undefined;

  constructor(private readonly givenModel?: Model) {}

  get model(): Model {
    return this.givenModel ?? fittedModel();
  }

  predictorAt(place: Place, sources: Sources): Promise<Predictor> {
    if (this.latest?.version !== versionOf(place, sources)) {
      const { index, row } = place;
      const line = { start: index.stateAt(row), language: index.language, above: index.lines[row - 1] };
      const predictor = lineContextOf(place, sources).then((context) => new Predictor(line, context, this.model));
      // Taken afterwards, since the context reads the near lines of a buffer that is not indexed yet.
      this.latest = { version: versionOf(place, sources), predictor };
    }
    return this.latest.predictor;
  }
}

/** The context reads the lines that it needs by itself, so only the end of indexing counts, and not each slice. */
function versionOf(place: Place, { others, project }: Sources): string {
  const { index, row, before } = place;
  return JSON.stringify([
    index.revisionOutside(row),
    index.isComplete,
    row,
    before.slice(0, indentOf(before)),
    place.reindents,
    oldLineAt(place),
    others.map((other) => [other.index.revision, other.index.isComplete, other.sameFiletype, other.path]),
    project?.path,
    project?.version,
  ]);
}
