import { type Attention, HEADS } from '../retrieve/attention';
import { PLACE_INPUTS } from '../retrieve/place-inputs';
import * as names from './names/features';
import type { Network } from './network/network';
import { type Layout, networkFrom, rowFrom, rowText, type Table, tableOf, withRows } from './network/weights';
import * as tokens from './tokens/features';
import weights from './weights.json';

/** Everything that is fitted. */
export interface Model {
  attention: Attention;
  tokens: Network;
  names: Network;
}

export const LAYOUTS: Record<'tokens' | 'names', Layout> = {
  tokens: { features: tokens.FEATURES, situation: tokens.SITUATION, reranked: 3 },
  names: { features: names.FEATURES, situation: names.SITUATION, reranked: 6 },
};

export type Weights = Record<keyof Model, Table>;

export function attentionFrom(table: Table): Attention {
  const rows = withRows(table, PLACE_INPUTS).map((text) => rowFrom(text, HEADS));
  return Array.from({ length: HEADS }, (_, head) => Float32Array.from(rows, (row) => row[head]));
}

export function attentionTable(attention: Attention): Table {
  return Object.fromEntries(PLACE_INPUTS.map((name, input) => [name, rowText(attention.map((head) => head[input]))]));
}

/** Throws unless the weights have just the inputs' names. */
export function modelFrom(from: Weights): Model {
  return {
    attention: attentionFrom(from.attention),
    tokens: networkFrom(LAYOUTS.tokens, from.tokens),
    names: networkFrom(LAYOUTS.names, from.names),
  };
}

export function weightsOf(model: Model): Weights {
  return {
    attention: attentionTable(model.attention),
    tokens: tableOf(LAYOUTS.tokens, model.tokens),
    names: tableOf(LAYOUTS.names, model.names),
  };
}

let fitted: Model | undefined;

/** It is read on first use, so that it costs nothing at start-up. */
export function fittedModel(): Model {
  fitted ??= modelFrom(weights);
  return fitted;
}
