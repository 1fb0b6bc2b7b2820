import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('ru');
const plural = /* @__PURE__ */ pluralsIn('ru');
const items = (count: number): string =>
  plural(count, { one: '# элемент', few: '# элемента', many: '# элементов', other: '# элемента' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Russian, machine-translated. */
export const ru: Locale = {
  loading: 'Загрузка…',
  loadFailed: 'Не удалось загрузить.',
  retry: 'Повторить',
  loaded: (count, title) => (title ? `Загружено в «${title}»: ${items(count)}` : `Загружено: ${items(count)}`),
  matches: (count) =>
    count
      ? plural(count, { one: '# совпадение', few: '# совпадения', many: '# совпадений', other: '# совпадения' })
      : 'Нет совпадений',
  match: (position, count, title) => `${title}, совпадение ${n(position)} из ${n(count)}`,
  titleLabel: 'Название',
  menuLabel: 'Действия',
  checkboxLabel: (title) => `Выбрать «${title}»`,
  checkLimit: (max) => `Можно отметить максимум ${items(max)}.`,
  checkNotLoaded: 'Сначала откройте этот элемент, чтобы загрузить всё его содержимое.',
  renamed: (title) => `Переименовано в «${title}»`,
  titleNotSaved: (text) => `Название «${text}» не сохранено.`,
  added: (count, title) => `Добавлено: ${titleOrItems(count, title)}`,
  deleted: (count, title) => `Удалено: ${titleOrItems(count, title)}`,
  moved: (count, title) => `Перемещено: ${titleOrItems(count, title)}`,
  cut: (count, title) => `Вырезано: ${titleOrItems(count, title)}`,
  copied: (count, title) => `Скопировано: ${titleOrItems(count, title)}`,
  changed: 'Изменено',
  undone: 'Отменено',
  redone: 'Повторено',
  refused: 'Изменение отклонено.',
  failed: (detail) => detail,
  errorDetail: /* @__PURE__ */ byErrorCode({
    limit: 'Дерево стало бы слишком глубоким или слишком большим.',
    'load-failed': 'Не удалось загрузить нужные элементы.',
    'unknown-key': 'Этого элемента больше нет.',
    'invalid-change': 'Здесь это изменение невозможно.',
    other: 'Не удалось завершить изменение.',
  }),
  dragStarted: (count, title) =>
    `Перетаскивание: ${titleOrItems(count, title)}. Стрелки выбирают место, Enter отпускает, Escape отменяет.`,
  dragPlace: (position, title, level) =>
    title
      ? [`Перед «${title}»`, `Внутри «${title}»`, `После «${title}»`][position + 1] + `, уровень ${n(level)}`
      : 'Верхний уровень',
  dragRefused: (place) => `${place}. Сюда переместить нельзя.`,
  dropped: (title) => `Отпущено: ${title}`,
  dragCancelled: 'Перетаскивание отменено',
  checked: 'отмечено',
  unchecked: 'не отмечено',
  halfChecked: 'частично отмечено',
  selected: 'выбрано',
  disabled: 'недоступно',
  selectRemove: (title) => `Убрать «${title}»`,
  selectRemoved: (title) => `Убрано: ${title}`,
  selectClear: 'Очистить',
  selectCleared: 'Выбор очищен',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `Выбрано: ${n(count)}`,
  selectEmpty: 'Нет вариантов',
  selectOptions: 'Варианты',

  columnMenu: (column) => `Параметры столбца «${column}»`,
  columnPinStart: 'Закрепить в начале',
  columnPinEnd: 'Закрепить в конце',
  columnMoveLeft: 'Сдвинуть влево',
  columnMoveRight: 'Сдвинуть вправо',
  columnFit: 'По ширине содержимого',
  columnHide: 'Скрыть столбец',
  columnReset: 'Сбросить столбцы',
  columnList: 'Столбцы',
  columnResized: (column, width) =>
    `${column}, ширина ${plural(width, { one: '# пиксель', many: '# пикселей', other: '# пикселя' })}`,
  columnMoved: (column, position, count) => `${column}, столбец ${n(position)} из ${n(count)}`,
  tableTotal: 'Итого',
  sortAscending: (column) => `Сортировка по столбцу «${column}», по возрастанию`,
  sortDescending: (column) => `Сортировка по столбцу «${column}», по убыванию`,
  sortRemoved: (column) => `Сортировка по столбцу «${column}» снята`,
  filterLabel: (column) => `Фильтр по столбцу «${column}»`,
  filterFrom: (column) => `${column} от`,
  filterTo: (column) => `${column} до`,
  filterAll: 'Все',
  filterEmpty: '(Пусто)',
  filterFind: 'Найти значение',
  cellNotNumber: (example) => `Введите число, например ${example}`,
  cellNotDate: (example) => `Введите дату, например ${example}`,
  cellNotSaved: (text) => `Значение «${text}» не сохранено.`,
  cellPartial: (total) => `${total} (частично)`,
};
