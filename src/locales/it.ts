import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('it');
const plural = /* @__PURE__ */ pluralsIn('it');
const items = (count: number): string => plural(count, { one: '# elemento', other: '# elementi' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Italian, machine-translated. */
export const it: Locale = {
  loading: 'Caricamento…',
  loadFailed: 'Impossibile caricare.',
  retry: 'Riprova',
  loaded: (count, title) =>
    title ? `Caricamento completato in ${title}: ${items(count)}` : `Caricamento completato: ${items(count)}`,
  matches: (count) => (count ? plural(count, { one: '# risultato', other: '# risultati' }) : 'Nessun risultato'),
  match: (position, count, title) => `${title}, risultato ${n(position)} di ${n(count)}`,
  titleLabel: 'Nome',
  menuLabel: 'Azioni',
  checkboxLabel: (title) => `Seleziona ${title}`,
  checkLimit: (max) => `Puoi selezionare al massimo ${items(max)}.`,
  checkNotLoaded: 'Aprilo prima, per caricare tutti i suoi elementi.',
  renamed: (title) => `Rinominato in ${title}`,
  titleNotSaved: (text) => `Il nome «${text}» non è stato salvato.`,
  added: (count, title) => `Aggiunto: ${titleOrItems(count, title)}`,
  deleted: (count, title) => `Eliminato: ${titleOrItems(count, title)}`,
  moved: (count, title) => `Spostato: ${titleOrItems(count, title)}`,
  cut: (count, title) => `Tagliato: ${titleOrItems(count, title)}`,
  copied: (count, title) => `Copiato: ${titleOrItems(count, title)}`,
  changed: 'Modificato',
  undone: 'Annullato',
  redone: 'Ripristinato',
  refused: 'La modifica è stata rifiutata.',
  failed: (detail) => detail,
  errorDetail: /* @__PURE__ */ byErrorCode({
    limit: 'L’albero sarebbe troppo profondo o troppo grande.',
    'load-failed': 'Impossibile caricare gli elementi necessari.',
    'unknown-key': 'L’elemento non esiste più.',
    'invalid-change': 'Questa modifica non è possibile qui.',
    other: 'Impossibile completare la modifica.',
  }),
  dragStarted: (count, title) =>
    `Trascinamento di ${titleOrItems(count, title)}. Le frecce scelgono una posizione, Invio rilascia, Esc annulla.`,
  dragPlace: (position, title, level) =>
    title
      ? [`Prima di ${title}`, `Dentro ${title}`, `Dopo ${title}`][position + 1] + `, livello ${n(level)}`
      : 'Primo livello',
  dragRefused: (place) => `${place}. Impossibile rilasciare qui.`,
  dropped: (title) => `Rilasciato: ${title}`,
  dragCancelled: 'Trascinamento annullato',
  checked: 'spuntato',
  unchecked: 'non spuntato',
  halfChecked: 'parzialmente spuntato',
  selected: 'selezionato',
  disabled: 'non disponibile',
  selectRemove: (title) => `Rimuovi ${title}`,
  selectRemoved: (title) => `Elemento rimosso: ${title}`,
  selectClear: 'Cancella la selezione',
  selectCleared: 'Selezione cancellata',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => plural(count, { one: '# selezionato', other: '# selezionati' }),
  selectEmpty: 'Nessuna opzione',
  selectOptions: 'Opzioni',

  columnMenu: (column) => `Opzioni per ${column}`,
  columnPinStart: 'Blocca all’inizio',
  columnPinEnd: 'Blocca alla fine',
  columnMoveLeft: 'Sposta a sinistra',
  columnMoveRight: 'Sposta a destra',
  columnFit: 'Adatta al contenuto',
  columnHide: 'Nascondi colonna',
  columnReset: 'Reimposta colonne',
  columnList: 'Colonne',
  columnResized: (column, width) => `${column}, larghezza ${n(width)} pixel`,
  columnMoved: (column, position, count) => `${column}, colonna ${n(position)} di ${n(count)}`,
  tableTotal: 'Totale',
  sortAscending: (column) => `Ordinato per ${column}, crescente`,
  sortDescending: (column) => `Ordinato per ${column}, decrescente`,
  sortRemoved: (column) => `Non più ordinato per ${column}`,
  filterLabel: (column) => `Filtra per ${column}`,
  filterFrom: (column) => `${column} da`,
  filterTo: (column) => `${column} a`,
  filterAll: 'Tutti',
  filterEmpty: '(Vuoto)',
  filterFind: 'Cerca un valore',
  cellNotNumber: (example) => `Inserisci un numero, ad esempio ${example}`,
  cellNotDate: (example) => `Inserisci una data, ad esempio ${example}`,
  cellNotSaved: (text) => `Il valore «${text}» non è stato salvato.`,
  cellPartial: (total) => `${total} (parziale)`,
};
