// The parts of the tree that a browser loads only when they are turned on, as the rest of the tree knows them.
import type { ComponentType, HTMLAttributes, MouseEvent, ReactNode } from 'react';
import { TreeError } from '../../data/TreeError';
import type { EarlyTitle } from '../../features/editing/EarlyTitle';
import type { LevelLoader } from '../../features/loading/LevelLoader';
import type { Node } from '../../model/index/TreeIndex';
import type { TreeRef } from '../../types';
import type { EditSteps, Props } from '../state/props';
import type { Editing, Snapshot } from '../state/Snapshot';
import type { Store } from '../Store';

export type EditMethods = Pick<
  TreeRef<Node>,
  'rename' | 'create' | 'remove' | 'move' | 'cut' | 'copy' | 'paste' | 'undo' | 'redo' | 'apply'
>;

/** A call of one of the methods that edit, with all that decides what it acts on. */
export interface EditCommand {
  name: keyof EditMethods;
  args: unknown[];
  /** It came from a key, which acts on the selection only if the active row is in it. */
  byKey: boolean;
  /** The snapshot in which it was given. */
  state: Snapshot;
  /** The titles that were typed just before it, and whose nodes the cursor had yet to go to. */
  after: readonly EarlyTitle[];
  /** What the user types for it while it waits. */
  title?: EarlyTitle;
}

/** What a feature adds to the tree's markup. None of it may show in the first render, which a server also makes. */
export interface FeatureView {
  rootProps?: HTMLAttributes<HTMLDivElement>;
  /** Pointer and touch handlers only, as the tree has its own mouse and key handlers on the list. */
  listProps?: HTMLAttributes<HTMLDivElement>;
  /** Runs after the app's `onContextMenu`. */
  onContextMenu?(event: MouseEvent<HTMLDivElement>): void;
  /** Rendered in the root, after the list. */
  layer?: ReactNode;
}

export interface TitleFieldProps {
  store: Store;
  editing: Editing;
  props: Props;
  id: string;
}

export interface EditingCode extends EditSteps {
  run(store: Store, command: EditCommand): unknown;
  /** Runs the commands whose row has now been shown. */
  resume(store: Store): void;
  canTravel(store: Store, way: 'undo' | 'redo'): boolean;
  openMenu(store: Store, slot: number, point?: { x: number; y: number }): void;
  view(store: Store, state: Snapshot): FeatureView;
  TitleField: ComponentType<TitleFieldProps>;
}

export interface DraggingCode {
  /** Gives the function that detaches it again. */
  attach(store: Store): () => void;
  view(store: Store, state: Snapshot): FeatureView;
}

interface Code {
  editing: EditingCode;
  loading: new (store: Store) => LevelLoader;
  dragging: DraggingCode;
  /** Attaches react-dnd, touch, keys, edge scrolling and the preview, and gives the function that detaches them. */
  dragExtras(store: Store): (() => void) | undefined;
}

export type FeatureName = keyof Code;

export interface LazyCode<Value> {
  /** The code, once it is here. */
  current?: Value;
  /** The tasks that run, in order, as soon as it has come. */
  waiting?: Set<() => void>;
  load?(): Promise<void>;
}

export type Features = { readonly [Name in FeatureName]: LazyCode<Code[Name]> };

const PRESSES = ['pointerdown', 'keydown'];

function load(store: Store, name: FeatureName, onFail: () => void): void {
  store.features[name].load?.().catch((cause: unknown) => {
    onFail();
    const what = name === 'dragExtras' ? 'dragging by touch, by keyboard and between trees' : name;
    if (store.mounted)
      store.report(new TreeError('load-failed', `The code for ${what} could not be loaded.`, undefined, cause));
  });
}

/**
 * Uses a feature's code: at once if it is here, or else once it has come, in the order of the calls. If the fetch
 * fails the result is `undefined`, and `run` is dropped unless it is to be kept for a later fetch.
 */
export function withFeature<Name extends FeatureName, Result>(
  store: Store,
  name: Name,
  run: (code: Code[Name]) => Result,
  keep = false,
): Result | Promise<Result | undefined> {
  const feature: LazyCode<Code[Name]> = store.features[name];
  const { current, waiting } = feature;
  if (current) return run(current);
  return new Promise((resolve) => {
    // An exception rejects this call alone, and holds up no other task.
    const task = (): void => resolve((async () => run(feature.current!))());
    waiting?.add(task);
    load(store, name, () => {
      if (!keep) waiting?.delete(task);
      resolve(undefined);
    });
  });
}

/** Runs a task once a feature's code is here. After a failed fetch, the next press in the tree fetches it again. */
export function awaitFeature<Name extends FeatureName>(
  store: Store,
  name: Name,
  run: (code: Code[Name]) => void,
  onFail?: (store: Store) => void,
): () => void {
  const feature: LazyCode<Code[Name]> = store.features[name];
  const { current, waiting } = feature;
  const list = store.list.current;
  const stopListening = (): void => PRESSES.forEach((type) => list?.removeEventListener(type, fetch, true));
  const task = (): void => {
    stopListening();
    void (async () => run(feature.current!))();
  };
  function fetch(): void {
    stopListening();
    load(store, name, () => {
      if (!waiting?.has(task)) return;
      for (const type of PRESSES) list?.addEventListener(type, fetch, true);
      onFail?.(store);
    });
  }
  if (current) run(current);
  else {
    waiting?.add(task);
    fetch();
  }
  return () => {
    stopListening();
    waiting?.delete(task);
  };
}

/** This tree's loader, if it has `loadChildren` and the code is here. */
export function loaderOf(store: Store): LevelLoader | undefined {
  const Loader = store.features.loading.current;
  return Loader && store.props.loadChildren && store.part(Loader);
}
