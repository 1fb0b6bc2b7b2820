export * from './TreeSelect';
