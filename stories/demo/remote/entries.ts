import type { FileNode } from '../files';

// A key is the node's first title, so that the tree's messages and the form are easy to read.
const file = (title: string): FileNode => ({ key: title, title, isLeaf: true });
const folder = (title: string, children: FileNode[]): FileNode => ({ key: title, title, isLeaf: false, children });
const files = (...titles: string[]): FileNode[] => titles.map(file);

export const SERVER_ENTRIES: FileNode[] = [
  folder('Inbox', files('Report', 'Notes', 'Junk')),
  folder('Projects', [
    folder('Garden', files('Seeds', 'Beds', 'Fence', 'Pond', 'Shed')),
    folder('Thesis', files('Outline', 'Sources')),
  ]),
  folder('Admin', files('Read', 'Write')),
  folder('Invoices', files(...Array.from({ length: 60 }, (_, i) => `Invoice ${i + 1}`))),
  file('Payroll'),
];

export const LOCAL_ENTRIES: FileNode[] = [folder('Desk', files('Sketch', 'Letter')), folder('Drawer', [])];
