/** On Apple's systems, Option types letters and copies in a drag. */
export const isApple = (): boolean => /Mac|iP/.test(navigator.platform);
