// Starts the one Chromium that all test files of a run share.
import { chromium } from 'playwright-core';
import { launchOptions } from './chromium.js';

// With these, a screenshot depends neither on what was painted before nor on which layer holds the text.
const STEADY_PIXELS = ['--disable-partial-raster', '--disable-lcd-text'];

// A test's page is gone before V8's middle compiler has paid for itself.
const SHORT_LIVED = ['--js-flags=--no-maglev'];

export default async function start(project) {
  const server = await chromium.launchServer({
    ...launchOptions([...STEADY_PIXELS, ...SHORT_LIVED]),
    host: '127.0.0.1',
  });
  project.provide('chromium', server.wsEndpoint());
  return () => server.close();
}
