// An ESLint rule that keeps the imports in `src` running one way.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

/** A folder imports only from those after it. The files at the top of `src` and in `deep` come before them all. */
const ORDER = [
  'components',
  'dnd',
  'editing',
  'loading',
  'hooks',
  'controller',
  'viewport',
  'state',
  'compat',
  'types',
  'commands',
  'model',
  'data',
];

/** Browsers load these as chunks. An import from any other code would put them back in the main bundle. */
const FEATURES = ['dnd', 'editing', 'loading'];
const FEATURE_LISTS = ['components/features.ts', 'components/features.browser.ts'];

/** These import no package, and so know nothing of React. */
const PURE = ['commands', 'model', 'data'];

/** The one place that may import each of these packages. */
const OWNERS = {
  'react-window': 'viewport/WindowedList.tsx',
  'react-dnd': 'dnd/',
  'react-dnd-html5-backend': 'dnd/',
  'dnd-core': 'dnd/',
};

const inSource = (path) => relative(SOURCE, path).split(sep).join('/');
const folderOf = (path) => path.split('/')[0];

function faultOf(filename, specifier) {
  const file = inSource(filename);
  const folder = folderOf(file);
  if (specifier.startsWith('.')) {
    const target = folderOf(inSource(resolve(dirname(filename), specifier)));
    if (FEATURES.includes(target) && !FEATURES.includes(folder) && !FEATURE_LISTS.includes(file))
      return `${target} is a chunk of its own. Reach it through store.features.`;
    if (ORDER.indexOf(target) >= ORDER.indexOf(folder)) return null;
    return `${folder} may not import from ${target || 'an entry'}. Imports run down this list: ${ORDER.join(', ')}.`;
  }
  if (PURE.includes(folder)) return `${folder} may import no package.`;
  const owner = OWNERS[folderOf(specifier)];
  return owner && !file.startsWith(owner) ? `Only src/${owner} may import ${specifier}.` : null;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({ source }) {
      const message = typeof source?.value === 'string' && faultOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    },
  }),
};
