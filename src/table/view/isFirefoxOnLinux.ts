/** Orca 43 in Firefox needs the active cell without `aria-colindex`, and a row's new states announced. */
export const isFirefoxOnLinux = (): boolean => /X11.*Firefox/.test(navigator.userAgent);
