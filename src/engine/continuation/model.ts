import { type Layout, lazyNetwork } from '../network/weights';
import { FEATURES, SITUATION } from './features';
import weights from './weights.json';

export const LINE_LAYOUT: Layout = { features: FEATURES, situation: SITUATION, reranked: 3 };

export const lineNetwork = lazyNetwork(LINE_LAYOUT, weights);
