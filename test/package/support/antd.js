import { build } from 'esbuild';

const ORIGINALS = { 'rc-tree': 'original-rc-tree', '@rc-component/tree': 'original-rc-component-tree' };

/** Bundles a file of the installed antd app for one major version, on the aliased tree or on the original one. */
export async function bundleAntd(folder, file, { major, original = false, mode = 'development' }) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [file],
    bundle: true,
    write: false,
    metafile: true,
    jsx: 'automatic',
    logLevel: 'error',
    alias: { antd: `antd${major}`, ...(original && ORIGINALS) },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** Runs a bundle in a blank page. */
export async function show(page, code) {
  await page.setContent('<!doctype html><html lang="en"><body style="margin:0"><main id="host"></main>');
  await page.addScriptTag({ content: code });
}
