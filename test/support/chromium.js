import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const onPath = (names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** The path of Chromium: `CHROMIUM`, or the first one on `PATH`. */
export const findChromium = () => process.env.CHROMIUM ?? [...onPath(NAMES), MAC].find(existsSync);

/** The same engine without the browser's own interface, which runs the tests in three quarters of the time. */
const findShell = () => process.env.CHROMIUM ?? onPath(['chromium-headless-shell']).find(existsSync);

// This list replaces Playwright's, so it repeats the features that would use the network or hold a paint back. The
// address bar's popups would cost a second of CPU for each new context, even headless. The last two would set a
// frame up anew for each navigation.
const FEATURES_OFF = `WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup PreloadTopChromeWebUI
  SpareRendererForSitePerProcess PaintHolding MediaRouter OptimizationHints NetworkTimeServiceQuerying PreconnectToSearch
  AimEnabled LensOverlay HttpsUpgrades DestroyProfileOnBrowserClose RenderDocument ProactivelySwapBrowsingInstance`;

export const QUIET_FLAGS = [
  ...['background-networking', 'component-update', 'sync', 'quic', 'gpu'].map((name) => `--disable-${name}`),
  `--disable-features=${FEATURES_OFF.split(/\s+/)}`,
];

export const launchOptions = (args = []) => ({
  executablePath: findShell() ?? findChromium(),
  args: [...QUIET_FLAGS, ...args],
  ignoreDefaultArgs: ['--hide-scrollbars'],
});

export async function launchChromium(args) {
  const { chromium } = await import('playwright-core');
  return chromium.launch(launchOptions(args));
}
