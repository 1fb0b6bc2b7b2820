// Starts each browser on a desktop, with the site's server as its proxy, so that it can reach no other host.
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { findChromium, QUIET_FLAGS } from '../../support/chromium.js';
import { until } from './until.js';

const FIREFOX_OFF = `app.normandy.enabled app.update.enabled browser.aboutwelcome.enabled browser.ml.enable
  browser.newtabpage.enabled browser.newtab.preload browser.preonboarding.enabled browser.region.update.enabled
  browser.safebrowsing.downloads.enabled browser.safebrowsing.malware.enabled browser.safebrowsing.phishing.enabled
  browser.search.update browser.shell.checkDefaultBrowser browser.translations.enable
  datareporting.healthreport.uploadEnabled datareporting.policy.dataSubmissionEnabled dom.ipc.processPrelaunch.enabled
  dom.push.connection.enabled extensions.getAddons.cache.enabled extensions.systemAddon.update.enabled
  extensions.update.enabled general.smoothScroll media.gmp-manager.updateEnabled network.captive-portal-service.enabled
  network.connectivity-service.enabled network.proxy.allow_bypass network.proxy.failover_direct
  toolkit.telemetry.enabled`;

function firefox(desktop, site) {
  const prefs = {
    ...Object.fromEntries(FIREFOX_OFF.split(/\s+/).map((name) => [name, false])),
    'browser.startup.homepage_override.mstone': 'ignore',
    'termsofuse.bypassNotification': true,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': site.port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': site.port,
  };
  const lines = Object.entries(prefs).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  const profile = dirname(desktop.write('firefox/user.js', lines.join('')));
  const args = ['--no-remote', '--profile', profile, site.url];
  return { program: desktop.launch('firefox-esr', args, { MOZ_CRASHREPORTER_DISABLE: '1' }) };
}

function chromium(desktop, site) {
  const args = [
    ...QUIET_FLAGS,
    ...(process.getuid() === 0 ? ['--no-sandbox', '--test-type'] : []),
    ...['--no-first-run', '--password-store=basic', '--force-renderer-accessibility'],
    `--proxy-server=127.0.0.1:${site.port}`,
    `--user-data-dir=${join(desktop.home, 'chromium')}`,
    site.url,
  ];
  return { program: desktop.launch(findChromium(), args) };
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** WebKit runs under its WebDriver, which can tell the role and the name that it computes for an element. */
async function webkit(desktop, site) {
  const port = await freePort();
  const program = desktop.launch('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    // Without a graphics card, painting straight to the window is the faster way.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });
  async function ask(path, body) {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver, ${path}: ${value.error} ${value.message}`);
    return value;
  }
  await until('WebKitWebDriver', () => ask('/status').catch(program.assertRunning));
  const [binary] = (await desktop.run('dpkg', '--search', 'MiniBrowser')).match(/\/\S+\/MiniBrowser$/m);
  const proxy = `127.0.0.1:${site.port}`;
  const alwaysMatch = {
    'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
  };
  const session = `/session/${(await ask('/session', { capabilities: { alwaysMatch } })).sessionId}`;
  await ask(`${session}/url`, { url: site.url });

  /** Resolves to the `role` or the `label` of each element that a selector finds. */
  async function computed(what, selector) {
    const values = [];
    for (const element of await ask(`${session}/elements`, { using: 'css selector', value: selector })) {
      values.push(await ask(`${session}/element/${Object.values(element)[0]}/computed${what}`));
    }
    return values;
  }
  return { program, computed };
}

export const BROWSERS = { Firefox: firefox, WebKit: webkit, Chromium: chromium };
