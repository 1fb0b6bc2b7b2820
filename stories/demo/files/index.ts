export { DELIMITER_NAMES, FORMAT_NAMES, LINK_NAMES } from './describe';
export { ENCODINGS } from './encoding';
export { checkSize, openFile, type OpenedFile, type SavedFile } from './openFile';
export { SEPARATOR_NAMES } from './separators';
export { FileError, type FileNode, type FileColumns, type RowNode, type Format, type Guess } from './types';
