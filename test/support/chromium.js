import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The path of Chromium: `CHROMIUM`, or the first one on `PATH`. */
export function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return process.env.CHROMIUM ?? [...onPath, MAC].find(existsSync);
}

// This list replaces Playwright's, so it repeats the features that would use the network or hold a paint back. The
// address bar's popups would cost a second of CPU for each new context, even headless.
const FEATURES_OFF = `WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup PreloadTopChromeWebUI
  SpareRendererForSitePerProcess PaintHolding MediaRouter OptimizationHints NetworkTimeServiceQuerying PreconnectToSearch
  AimEnabled LensOverlay HttpsUpgrades DestroyProfileOnBrowserClose`;

export const QUIET_FLAGS = [
  ...['background-networking', 'component-update', 'sync', 'quic', 'gpu'].map((name) => `--disable-${name}`),
  `--disable-features=${FEATURES_OFF.split(/\s+/)}`,
];

export async function launchChromium(args = []) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: findChromium(),
    args: [...QUIET_FLAGS, ...args],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}
