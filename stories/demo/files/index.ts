export { MAX_FILE_BYTES } from '../protocol';
export { DELIMITER_NAMES, FORMAT_NAMES } from './describe';
export { ENCODINGS } from './encoding';
export { openFile, type OpenedFile, type SavedFile } from './openFile';
export { FileError, type FileNode, type Format, type Guess } from './types';
