import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('de');
const plural = /* @__PURE__ */ pluralsIn('de');
const items = (count: number): string => plural(count, { one: '# Element', other: '# Elemente' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** German, machine-translated. */
export const de: Locale = {
  loading: 'Wird geladen…',
  loadFailed: 'Laden fehlgeschlagen.',
  retry: 'Erneut versuchen',
  loaded: (count, title) => (title ? `${items(count)} in ${title} geladen` : `${items(count)} geladen`),
  matches: (count) => (count ? plural(count, { other: '# Treffer' }) : 'Keine Treffer'),
  match: (position, count, title) => `${title}, Treffer ${n(position)} von ${n(count)}`,
  titleLabel: 'Name',
  menuLabel: 'Aktionen',
  checkboxLabel: (title) => `${title} auswählen`,
  checkLimit: (max) => `Die Auswahl ist auf ${n(max)} begrenzt.`,
  checkNotLoaded: 'Zuerst öffnen, damit alle Elemente geladen werden.',
  renamed: (title) => `In ${title} umbenannt`,
  titleNotSaved: (text) => `Der Name „${text}“ wurde nicht gespeichert.`,
  added: (count, title) => `${titleOrItems(count, title)} hinzugefügt`,
  deleted: (count, title) => `${titleOrItems(count, title)} gelöscht`,
  moved: (count, title) => `${titleOrItems(count, title)} verschoben`,
  cut: (count, title) => `${titleOrItems(count, title)} ausgeschnitten`,
  copied: (count, title) => `${titleOrItems(count, title)} kopiert`,
  changed: 'Geändert',
  undone: 'Rückgängig gemacht',
  redone: 'Wiederholt',
  refused: 'Die Änderung wurde abgelehnt.',
  failed: /* @__PURE__ */ byErrorCode({
    limit: 'Der Baum würde zu tief oder zu groß.',
    'load-failed': 'Die nötigen Elemente konnten nicht geladen werden.',
    'unknown-key': 'Das Element existiert nicht mehr.',
    'invalid-change': 'Diese Änderung ist hier nicht möglich.',
    other: 'Die Änderung konnte nicht abgeschlossen werden.',
  }),
  dragStarted: (count, title) =>
    `${titleOrItems(count, title)} aufgenommen. Pfeiltasten wählen eine Stelle, die Eingabetaste legt ab, Escape bricht ab.`,
  dragPlace: (position, title, level) =>
    title ? [`Vor ${title}`, `In ${title}`, `Nach ${title}`][position + 1] + `, Ebene ${n(level)}` : 'Oberste Ebene',
  dragRefused: (place) => `${place}. Ablegen ist hier nicht möglich.`,
  dropped: (title) => `${title} abgelegt`,
  dragCancelled: 'Ziehen abgebrochen',
  checked: 'aktiviert',
  unchecked: 'nicht aktiviert',
  halfChecked: 'teilweise aktiviert',
  selected: 'ausgewählt',
  disabled: 'nicht verfügbar',
  selectRemove: (title) => `${title} entfernen`,
  selectRemoved: (title) => `${title} entfernt`,
  selectClear: 'Auswahl leeren',
  selectCleared: 'Auswahl geleert',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `${n(count)} ausgewählt`,
  selectEmpty: 'Keine Optionen',
  selectOptions: 'Optionen',
};
