export * from './TreeTable';
