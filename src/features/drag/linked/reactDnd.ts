// The entry of the chunk with react-dnd. This folder imports only types from the tree's other code, so that a bundler
// need not split that code into more files.
import { Connection } from './Connection';
import { offerToHost } from './hostDnd';
import { takeFromHost } from './takeFromHost';

export const reactDnd = { Connection, offerToHost, takeFromHost };
