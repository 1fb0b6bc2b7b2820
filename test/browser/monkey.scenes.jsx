import { monkey } from '../support/monkey/monkey.js';

window.monkey = (seed, options) => monkey(seed, { ...options });

/** The monkey renders its own trees. */
export const Monkey = () => null;
