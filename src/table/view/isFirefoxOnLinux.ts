/** There, Orca 43 needs two things done otherwise. */
export const isFirefoxOnLinux = (): boolean => /X11.*Firefox/.test(navigator.userAgent);
