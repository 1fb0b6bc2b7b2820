// The parts of the tree that a browser loads only when they are turned on, as the rest of the tree knows them.
import type { ComponentType, HTMLAttributes, MouseEvent, ReactNode } from 'react';
import { TreeError } from '../data/TreeError';
import type { Node } from '../model/TreeIndex';
import type { EditSteps, Props } from '../state/props';
import type { Editing, Snapshot } from '../state/Snapshot';
import type { TreeRef } from '../types';
import type { LevelLoader } from './LevelLoader';
import type { Store } from './Store';

export type EditMethods = Pick<
  TreeRef<Node>,
  'rename' | 'create' | 'remove' | 'move' | 'cut' | 'copy' | 'paste' | 'undo' | 'redo' | 'canUndo' | 'canRedo' | 'apply'
>;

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
  methods(store: Store): EditMethods;
  openMenu(store: Store, slot: number): void;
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
}

export type FeatureName = keyof Code;

export interface Feature<Name extends FeatureName> {
  /** The code, once it is here. */
  current?: Code[Name];
  load?(): Promise<Code[Name]>;
}

export type Features = { readonly [Name in FeatureName]: Feature<Name> };

/** Uses a feature's code: at once if it is here, or else once it has come, in the order of the calls. */
export function withFeature<Name extends FeatureName, Result>(
  store: Store,
  name: Name,
  run: (code: Code[Name]) => Result,
): Result | Promise<Result | undefined> | undefined {
  const feature: Feature<Name> = store.features[name];
  if (feature.current) return run(feature.current);
  return feature.load?.().then(run, (cause: unknown) => {
    store.report(new TreeError('load-failed', `The code for ${name} could not be loaded.`, undefined, cause));
    return undefined;
  });
}

/** This tree's loader, if it has `loadChildren` and the code is here. */
export function loaderOf(store: Store): LevelLoader | undefined {
  const Loader = store.features.loading.current;
  return Loader && store.props.loadChildren && store.part(Loader);
}
