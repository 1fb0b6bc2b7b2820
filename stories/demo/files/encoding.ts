import { FileError } from './types';

/** The encodings to offer for a correction. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];

export interface Decoded {
  text: string;
  encoding: string;
  bom: boolean;
}

/** Bytes 0x80 to 0x9f of Windows-1252. Some versions of Node decode them as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, i) => bytes[i] === byte);

function decodeAs(bytes: Uint8Array, encoding: string, fatal = true): string {
  const text = new TextDecoder(encoding, { fatal, ignoreBOM: true }).decode(bytes);
  return encoding === 'windows-1252' ? text.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]) : text;
}

function candidates(bytes: Uint8Array): string[] {
  if (startsWith(bytes, 0xff, 0xfe)) return ['utf-16le'];
  if (startsWith(bytes, 0xfe, 0xff)) return ['utf-16be'];
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return ['utf-8'];
  // In UTF-16, delimiters, digits and line ends have a zero byte, always on the same side.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, i) => byte || zeros[i % 2]++);
  const few = sample.length / 50;
  if (zeros[1] > zeros[0] * 8 + few) return ['utf-16le'];
  if (zeros[0] > zeros[1] * 8 + few) return ['utf-16be'];
  return ['utf-8', 'windows-1252'];
}

export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    throw new FileError('This is a workbook or an archive, not text. Save the sheet as CSV and open that.');
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff))
    throw new FileError('The file is in UTF-32. Save it as UTF-8 and open it again.');
  const encodings = chosen ? [chosen] : candidates(bytes);
  for (const encoding of encodings) {
    let text: string;
    try {
      text = decodeAs(bytes, encoding);
    } catch {
      continue;
    }
    if (text.includes('\0'))
      throw new FileError(
        `Line ${text.slice(0, text.indexOf('\0')).split('\n').length} has a zero byte. The file is binary or damaged, or is not in ${encoding}.`,
      );
    const bom = text.startsWith('\ufeff');
    return { text: bom ? text.replace(/^\ufeff+/, '') : text, encoding, bom };
  }
  throw new FileError(`The file is not valid ${encodings[0]} text. Choose another encoding.`);
}

function encodeSingleBytes(text: string, encoding: string): Uint8Array<ArrayBuffer> | undefined {
  const table = new Map<string, number>();
  for (let byte = 0; byte < 256; byte++) table.set(decodeAs(Uint8Array.of(byte), encoding, false), byte);
  table.delete('\ufffd');
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const byte = table.get(text[i]);
    if (byte === undefined) return undefined;
    bytes[i] = byte;
  }
  return bytes;
}

/** In the file's own encoding where the text allows, otherwise in UTF-8 with the mark that spreadsheets look for. */
export function encode({ text, encoding, bom }: Decoded): { bytes: Uint8Array<ArrayBuffer>; encoding: string } {
  const marked = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return { bytes: new TextEncoder().encode(marked), encoding };
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let i = 0; i < marked.length; i++) view.setUint16(i * 2, marked.charCodeAt(i), encoding !== 'utf-16be');
    return { bytes: new Uint8Array(view.buffer), encoding };
  }
  const bytes = encodeSingleBytes(text, encoding);
  return bytes ? { bytes, encoding } : encode({ text, encoding: 'utf-8', bom: true });
}

/** The first line end in the text. */
export const newlineOf = (text: string): string => /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
