import { type Layout, lazyNetwork } from '../network/weights';
import { FEATURES, SITUATION } from './features';
import weights from './weights.json';

export const WORD_LAYOUT: Layout = { features: FEATURES, situation: SITUATION, reranked: 8 };

export const fittedNetwork = lazyNetwork(WORD_LAYOUT, weights);
