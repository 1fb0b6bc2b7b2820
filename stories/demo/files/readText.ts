// Tells which shape a text has, and hands it to that reader.
import { readCsv } from './csv';
import { guessLayout } from './csvLayout';
import { readJson } from './json';
import { isFilled, leadOf, linesOf } from './lines';
import { isListing, readListing } from './listing';
import { isMarkup, readMarkup } from './markup';
import { readOutline } from './outline';
import { outlineStyleOf } from './outlineStyles';
import { readPathLines } from './pathLines';
import { areProcesses, readProcesses } from './processes';
import { ARROW, share } from './separators';
import { type Findings, type Format, type Guess, type Reading } from './types';

const FENCED = /^(`{3,}|~{3,})[ \t]*(\w*).*(?:\r\n?|\n)([^]*?)^\1[ \t]*$/gm;

// A folder can be called `[id]`, so a bracket alone does not make JSON.
const isJson = (name: string, text: string): boolean =>
  /\.(jsonl?|ndjson)$/i.test(name) || /^\s*(\{\s*["}]|\[\s*[{["\]])/.test(text);

function guessFormat(name: string, text: string, corrections: Partial<Guess>): Format {
  if (isMarkup(text)) return 'markup';
  const layout = guessLayout(text, corrections);
  const [lines] = linesOf(text.slice(0, 200_000));
  if (text.length > 200_000) lines.pop();
  const filled = lines.filter(isFilled);
  if (areProcesses(filled)) return 'processes';
  const isSheet = /\.[ct]sv$/i.test(name);
  if (corrections.delimiter || corrections.links || (layout.named && (isSheet || layout.regular))) return 'csv';
  if (isSheet && layout.regular) return 'csv';
  if (isListing(lines)) return 'listing';
  const hasSlashes = /[\\/]/.test(filled[0] ?? '');
  const isNumbered =
    share(filled, (line) => /^\s*\d+(\.\d+)*\.?\s/.test(line)) === 1 &&
    filled.some((line) => /^\s*\d+\.\d+\.?\s/.test(line));
  if (leadOf(filled) && !isNumbered && filled.some((line) => /[\\/>]/.test(line))) return 'paths';
  const isGrid = layout.regular && (layout.delimiter !== '\t' || filled.some((line) => /\S\t/.test(line)));
  const isMarked = share(filled, (line) => /^\s*([-*+#]+ |[│├└]|\|[\s|]*[|`]-- )/.test(line)) > 0.5;
  const isIndented = (line: string): boolean => /^\s/.test(line) && line[0] !== layout.delimiter;
  if (outlineStyleOf(filled) && (!isGrid || isMarked || filled.some(isIndented))) return 'outline';
  if (layout.named) return 'csv';
  const hasHeader = layout.regular && !ARROW.test(filled[0]);
  if (!isSheet && !hasHeader && share(filled, (line) => ARROW.test(line)) >= 0.3) return 'paths';
  if (layout.regular && (filled.length > 2 || !hasSlashes)) return 'csv';
  return isSheet && !hasSlashes && !ARROW.test(text) ? 'csv' : 'paths';
}

function readPlain(name: string, text: string, corrections: Partial<Guess>, findings: Findings): Reading {
  const { format } = corrections;
  if (format?.includes('json') || (isJson(name, text) && (!format || format === 'paths')))
    return readJson(text, corrections, findings);
  switch ((findings.guess.format = format ?? guessFormat(name, text, corrections))) {
    case 'csv':
      return readCsv(text, guessLayout(text, corrections), corrections, findings);
    case 'markup':
      return readMarkup(text);
    case 'processes':
      return readProcesses(text, findings);
    case 'listing':
      return readListing(text, findings);
    case 'outline':
      if (/\.ya?ml$/i.test(name)) findings.notes.push('YAML is read by its indentation alone: each line is a node.');
      return readOutline(text, findings);
    default:
      return readPathLines(text, corrections, findings);
  }
}

/** A text that is one fenced block of Markdown, with at most some words around it, is read as that block. */
export function readText(name: string, text: string, corrections: Partial<Guess>, findings: Findings): Reading {
  const blocks = [...text.matchAll(FENCED)];
  const body = blocks.length === 1 ? blocks[0][3] : '';
  if (!body.trim()) return readPlain(name, text, corrections, findings);
  const [{ 0: block, 1: fence, 2: language, index }] = blocks;
  const start = index + block.lastIndexOf(fence) - body.length;
  const [before, after] = [text.slice(0, start), text.slice(start + body.length)];
  const marks = (before + after).match(/^\s*(#+|[-*+]) /gm)?.length ?? 0;
  const isDocument = marks > (/^([ct]sv|json|te?xt|)$/i.test(language) ? 2 : 1) && !/[├└]/.test(body);
  if (isDocument) return readPlain(name, text, corrections, findings);
  findings.notes.push('Only the fenced block is read, and lines count from its start. The text around it is kept.');
  const reading = readPlain(language ? `block.${language}` : name, body, corrections, findings);
  const { write, rest = '' } = reading;
  return { ...reading, rest: before + rest + after, write: write && ((...edit) => before + write(...edit) + after) };
}
