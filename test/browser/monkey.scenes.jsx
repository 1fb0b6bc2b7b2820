import { FEATURES } from '../../src/components/features.browser';
import { monkey } from '../support/monkey/monkey.js';

window.monkey = (seed, options) => monkey(seed, { features: FEATURES, ...options });

/** The monkey renders its own trees. */
export const Monkey = () => null;
