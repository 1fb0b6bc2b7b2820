import { fromPaths, mapTree } from 'react-espalier/data';

export type GitStatus = 'conflict' | 'modified' | 'untracked';

export interface Entry {
  key: string;
  title: string;
  isLeaf?: boolean;
  git?: GitStatus;
  children?: Entry[];
}

const SHOP = 'server/src/main/java/com/example/shop';

const files: Record<string, GitStatus | undefined> = {
  '.github/workflows/release.yml': undefined,
  '.github/workflows/test.yml': undefined,
  'docs/decisions/0007-keep-the-prices-of-an-order-as-they-were-at-checkout.md': 'untracked',
  [`${SHOP}/CartController.java`]: 'modified',
  [`${SHOP}/OrderRepository.java`]: undefined,
  [`${SHOP}/RecurringPaymentAuthorizationService.java`]: 'conflict',
  'server/src/main/resources/application.yml': undefined,
  'server/src/test/java/com/example/shop/CartControllerTest.java': undefined,
  'server/pom.xml': undefined,
  'web/src/components/CartLine.tsx': 'modified',
  'web/src/components/DiscountCode.tsx': 'untracked',
  'web/src/components/ProductCard.tsx': undefined,
  'web/src/main.tsx': undefined,
  'web/src/theme.css': undefined,
  '.gitignore': undefined,
  'package.json': 'modified',
  'README.md': undefined,
};

/** A working copy with some changes. Each key is a path. */
export const repository: Entry[] = mapTree(fromPaths(Object.keys(files)), (node) => ({
  ...node,
  git: files[node.key],
}));
