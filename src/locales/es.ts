import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('es');
const plural = /* @__PURE__ */ pluralsIn('es');
const items = (count: number): string => plural(count, { one: '# elemento', other: '# elementos' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Spanish, machine-translated. */
export const es: Locale = {
  loading: 'Cargando…',
  loadFailed: 'No se pudo cargar.',
  retry: 'Reintentar',
  loaded: (count, title) =>
    title ? `Carga completada en ${title}: ${items(count)}` : `Carga completada: ${items(count)}`,
  matches: (count) =>
    count ? plural(count, { one: '# coincidencia', other: '# coincidencias' }) : 'Sin coincidencias',
  match: (position, count, title) => `${title}, coincidencia ${n(position)} de ${n(count)}`,
  titleLabel: 'Nombre',
  menuLabel: 'Acciones',
  checkboxLabel: (title) => `Seleccionar ${title}`,
  checkLimit: (max) => `Puede marcar ${items(max)} como máximo.`,
  checkNotLoaded: 'Ábralo primero para cargar todos sus elementos.',
  renamed: (title) => `Nombre cambiado a ${title}`,
  titleNotSaved: (text) => `No se guardó el nombre «${text}».`,
  added: (count, title) => `Añadido: ${titleOrItems(count, title)}`,
  deleted: (count, title) => `Eliminado: ${titleOrItems(count, title)}`,
  moved: (count, title) => `Movido: ${titleOrItems(count, title)}`,
  cut: (count, title) => `Cortado: ${titleOrItems(count, title)}`,
  copied: (count, title) => `Copiado: ${titleOrItems(count, title)}`,
  changed: 'Modificado',
  undone: 'Deshecho',
  redone: 'Rehecho',
  refused: 'Se rechazó el cambio.',
  failed: (detail) => detail,
  errorDetail: /* @__PURE__ */ byErrorCode({
    limit: 'El árbol sería demasiado profundo o demasiado grande.',
    'load-failed': 'No se pudieron cargar los elementos necesarios.',
    'unknown-key': 'El elemento ya no existe.',
    'invalid-change': 'Este cambio no es posible aquí.',
    other: 'No se pudo completar el cambio.',
  }),
  dragStarted: (count, title) =>
    `Arrastrando ${titleOrItems(count, title)}. Las flechas eligen un lugar, Intro suelta, Escape cancela.`,
  dragPlace: (position, title, level) =>
    title
      ? [`Antes de ${title}`, `Dentro de ${title}`, `Después de ${title}`][position + 1] + `, nivel ${n(level)}`
      : 'Nivel superior',
  dragRefused: (place) => `${place}. No se puede soltar aquí.`,
  dropped: (title) => `Se soltó ${title}`,
  dragCancelled: 'Arrastre cancelado',
  checked: 'marcado',
  unchecked: 'sin marcar',
  halfChecked: 'parcialmente marcado',
  selected: 'seleccionado',
  disabled: 'no disponible',
  selectRemove: (title) => `Quitar ${title}`,
  selectRemoved: (title) => `Se quitó ${title}`,
  selectClear: 'Borrar la selección',
  selectCleared: 'Selección borrada',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => plural(count, { one: '# seleccionado', other: '# seleccionados' }),
  selectEmpty: 'No hay opciones',
  selectOptions: 'Opciones',

  columnMenu: (column) => `Opciones de ${column}`,
  columnPinStart: 'Fijar al principio',
  columnPinEnd: 'Fijar al final',
  columnMoveLeft: 'Mover a la izquierda',
  columnMoveRight: 'Mover a la derecha',
  columnFit: 'Ajustar al contenido',
  columnHide: 'Ocultar columna',
  columnReset: 'Restablecer columnas',
  columnList: 'Columnas',
  columnResized: (column, width) => `${column}, ${n(width)} píxeles de ancho`,
  columnMoved: (column, position, count) => `${column}, columna ${n(position)} de ${n(count)}`,
  tableTotal: 'Total',
  sortAscending: (column) => `Ordenado por ${column}, ascendente`,
  sortDescending: (column) => `Ordenado por ${column}, descendente`,
  sortRemoved: (column) => `Ya no se ordena por ${column}`,
  filterLabel: (column) => `Filtrar por ${column}`,
  filterFrom: (column) => `${column} desde`,
  filterTo: (column) => `${column} hasta`,
  filterAll: 'Todo',
  filterEmpty: '(Vacío)',
  filterFind: 'Buscar un valor',
  cellNotNumber: (example) => `Escriba un número, como ${example}`,
  cellNotDate: (example) => `Escriba una fecha, como ${example}`,
  cellNotSaved: (text) => `No se guardó «${text}».`,
  cellPartial: (total) => `${total} (parcial)`,
};
