import { fromPaths, type PathNode } from 'react-espalier/data';

/** The files of a small web shop. Each key is a path. */
export const project: PathNode[] = fromPaths([
  'docs/deploying.md',
  'docs/résumé-of-changes.md',
  'public/images/banner.webp',
  'public/images/logo.svg',
  'public/robots.txt',
  'src/cart/Cart.tsx',
  'src/cart/CartLine.tsx',
  'src/cart/totals.ts',
  'src/catalog/Filters.tsx',
  'src/catalog/ProductCard.tsx',
  'src/catalog/ProductList.tsx',
  'src/checkout/Address.tsx',
  'src/checkout/Payment.tsx',
  'src/App.tsx',
  'src/main.tsx',
  'test/cart.test.ts',
  'test/checkout.test.ts',
  'package.json',
  'README.md',
]);
