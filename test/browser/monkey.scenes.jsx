import { monkey } from '../support/monkey/monkey.js';

window.monkey = monkey;

/** The monkey renders its own trees. */
export const Monkey = () => null;
