import { type RefObject, useEffect, useState } from 'react';
import type { TreeRef } from 'react-espalier';
import type { FileNode } from '../files';
import { differences } from './differences';
import type { Server } from './Server';

export const FIELD_NAME = 'entry';

export interface Reading {
  outline: { key: string; title: string; isLeaf: boolean; path: string[] }[];
  pending: number;
  /** It is missing during a search, since the loaded tree may catch up only when it is shown again. */
  differences?: string[];
  submitted: string[];
}

/** Reads the server, the tree and its form five times a second, so that the result relies on none of the tree's events. */
export function useReading(
  server: Server,
  tree: RefObject<TreeRef<FileNode> | null>,
  form: RefObject<HTMLFormElement | null>,
): Reading | undefined {
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    const timer = setInterval(() => {
      if (!tree.current || !form.current || form.current.closest('[inert]')) return;
      const { table, pending } = server;
      const isSearching = !!form.current.querySelector<HTMLInputElement>('[type=search]')?.value.trim();
      const next: Reading = {
        outline: table.below(null).map(({ key, title, isLeaf }) => ({ key, title, isLeaf, path: table.pathTo(key) })),
        pending,
        differences: isSearching ? undefined : differences(tree.current, server),
        submitted: new FormData(form.current).getAll(FIELD_NAME).map(String),
      };
      setReading((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    }, 200);
    return () => clearInterval(timer);
  }, [server, tree, form]);
  return reading;
}
