import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('fr');
const plural = /* @__PURE__ */ pluralsIn('fr');
const items = (count: number): string => plural(count, { one: '# élément', other: '# éléments' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** French, machine-translated. */
export const fr: Locale = {
  loading: 'Chargement…',
  loadFailed: 'Échec du chargement.',
  retry: 'Réessayer',
  loaded: (count, title) =>
    title ? `Chargement de ${items(count)} dans ${title} terminé` : `Chargement de ${items(count)} terminé`,
  matches: (count) => (count ? plural(count, { one: '# résultat', other: '# résultats' }) : 'Aucun résultat'),
  match: (position, count, title) => `${title}, résultat ${n(position)} sur ${n(count)}`,
  titleLabel: 'Nom',
  menuLabel: 'Actions',
  checkboxLabel: (title) => `Sélectionner ${title}`,
  checkLimit: (max) => `Vous pouvez cocher ${items(max)} au maximum.`,
  checkNotLoaded: 'Ouvrez d’abord cet élément pour charger tout son contenu.',
  renamed: (title) => `Renommé en ${title}`,
  titleNotSaved: (text) => `Le nom «\u00a0${text}\u00a0» n’a pas été enregistré.`,
  added: (count, title) => `Ajouté\u00a0: ${titleOrItems(count, title)}`,
  deleted: (count, title) => `Supprimé\u00a0: ${titleOrItems(count, title)}`,
  moved: (count, title) => `Déplacé\u00a0: ${titleOrItems(count, title)}`,
  cut: (count, title) => `Coupé\u00a0: ${titleOrItems(count, title)}`,
  copied: (count, title) => `Copié\u00a0: ${titleOrItems(count, title)}`,
  changed: 'Modifié',
  undone: 'Annulé',
  redone: 'Rétabli',
  refused: 'La modification a été refusée.',
  failed: (detail) => detail,
  errorDetail: /* @__PURE__ */ byErrorCode({
    limit: 'L’arborescence serait trop profonde ou trop grande.',
    'load-failed': 'Les éléments nécessaires n’ont pas pu être chargés.',
    'unknown-key': 'Cet élément n’existe plus.',
    'invalid-change': 'Cette modification est impossible ici.',
    other: 'La modification n’a pas pu aboutir.',
  }),
  dragStarted: (count, title) =>
    `Saisi\u00a0: ${titleOrItems(count, title)}. Les flèches choisissent un emplacement, Entrée dépose, Échap annule.`,
  dragPlace: (position, title, level) =>
    title
      ? [`Avant ${title}`, `Dans ${title}`, `Après ${title}`][position + 1] + `, niveau ${n(level)}`
      : 'Premier niveau',
  dragRefused: (place) => `${place}. Impossible de déposer ici.`,
  dropped: (title) => `Déposé\u00a0: ${title}`,
  dragCancelled: 'Déplacement annulé',
  checked: 'coché',
  unchecked: 'non coché',
  halfChecked: 'partiellement coché',
  selected: 'sélectionné',
  disabled: 'indisponible',
  selectRemove: (title) => `Retirer ${title}`,
  selectRemoved: (title) => `Élément retiré\u00a0: ${title}`,
  selectClear: 'Effacer la sélection',
  selectCleared: 'Sélection effacée',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => plural(count, { one: '# élément sélectionné', other: '# éléments sélectionnés' }),
  selectEmpty: 'Aucune option',
  selectOptions: 'Options',

  columnMenu: (column) => `Options de ${column}`,
  columnPinStart: 'Épingler au début',
  columnPinEnd: 'Épingler à la fin',
  columnMoveLeft: 'Déplacer à gauche',
  columnMoveRight: 'Déplacer à droite',
  columnFit: 'Ajuster au contenu',
  columnHide: 'Masquer la colonne',
  columnReset: 'Réinitialiser les colonnes',
  columnList: 'Colonnes',
  columnResized: (column, width) => `${column}, ${n(width)} pixels de large`,
  columnMoved: (column, position, count) => `${column}, colonne ${n(position)} sur ${n(count)}`,
  tableTotal: 'Total',
  sortAscending: (column) => `Tri croissant par ${column}`,
  sortDescending: (column) => `Tri décroissant par ${column}`,
  sortRemoved: (column) => `Tri par ${column} retiré`,
  filterLabel: (column) => `Filtrer par ${column}`,
  filterFrom: (column) => `${column} à partir de`,
  filterTo: (column) => `${column} jusqu’à`,
  filterAll: 'Tout',
  filterEmpty: '(Vide)',
  filterFind: 'Rechercher une valeur',
  cellNotNumber: (example) => `Saisissez un nombre, par exemple ${example}`,
  cellNotDate: (example) => `Saisissez une date, par exemple ${example}`,
  cellNotSaved: (text) => `La valeur «\u00a0${text}\u00a0» n’a pas été enregistrée.`,
  cellPartial: (total) => `${total} (partiel)`,
};
