import { followEdit, followLoad } from './followEdit';
import { carriedOver, placeAgain } from './resorting';
import { agreeOnSample } from './sample';
import { ValueCheck } from './ValueCheck';

/** What keeps totals and orders up to date after the first render. */
export const upkeep = { agreeOnSample, carriedOver, followEdit, followLoad, placeAgain, ValueCheck };

export type Upkeep = typeof upkeep;
