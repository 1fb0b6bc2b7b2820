// Draws the README's picture from the README's own first example, so that the two cannot differ.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../test/support/chromium.js';

const local = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [, example] = readFileSync(local('README.md'), 'utf8').match(/^```tsx\n([^]*?)^```/m);

const { outputFiles } = await build({
  stdin: {
    contents: `${example}
      import { createRoot } from 'react-dom/client';
      const cards = Object.entries({ Explorer, Picker, Sizes }).map(([name, Example]) => (
        <section key={name} id={name}><h2>{name}</h2><Example /></section>
      ));
      createRoot(document.querySelector('main')).render(cards);`,
    loader: 'tsx',
    resolveDir: local('.'),
  },
  alias: {
    'react-espalier/styles.css': local('styles/index.css'),
    'react-espalier/select.css': local('styles/select.css'),
    'react-espalier/table.css': local('styles/table.css'),
  },
  bundle: true,
  jsx: 'automatic',
  write: false,
  outdir: 'out',
});
const [script, styles] = outputFiles.map(({ text }) => text);

const CARDS = `
  body { margin: 0; font: 14px Inter, system-ui, sans-serif; color: #1b2230; }
  main { display: grid; grid-template-columns: 200px 1fr 370px; gap: 12px; padding: 12px; background: #f3f5f8; }
  section { height: 280px; padding: 12px; border: 1px solid #d8dce3; border-radius: 10px; background: white; }
  h2 { margin: 0 0 10px; font-size: 12px; color: #5b6472; }`;

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 860, height: 400 }, deviceScaleFactor: 2 });
  await page.setContent(`<!doctype html><html lang="en"><style>${styles}${CARDS}</style><main></main>`);
  await page.addScriptTag({ content: script });
  await page.locator('#Explorer').getByText('Cart.tsx').click();
  await page.getByRole('combobox').click();
  await page.locator('#Picker').getByRole('treeitem', { name: 'App.tsx' }).click();
  await page.mouse.move(0, 0);
  await page.locator('main').screenshot({ path: local('docs/images/components.png'), animations: 'disabled' });
} finally {
  await browser.close();
}
