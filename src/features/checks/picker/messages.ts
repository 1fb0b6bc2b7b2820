import type { LimitMessages } from '../props';

export const ENGLISH: LimitMessages = {
  checkLimit: (max) => `At most ${max} can be checked.`,
  checkNotLoaded: 'Open this first, so that all of its items are loaded.',
};
