import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('he');
const plural = /* @__PURE__ */ pluralsIn('he');
const items = (count: number): string => plural(count, { one: 'פריט אחד', two: 'שני פריטים', other: '# פריטים' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Hebrew, machine-translated. */
export const he: Locale = {
  loading: 'בטעינה…',
  loadFailed: 'הטעינה נכשלה.',
  retry: 'ניסיון נוסף',
  loaded: (count, title) =>
    title ? `הושלמה טעינה של ${items(count)} בתוך ${title}` : `הושלמה טעינה של ${items(count)}`,
  matches: (count) =>
    count ? plural(count, { one: 'תוצאה אחת', two: 'שתי תוצאות', other: '# תוצאות' }) : 'אין תוצאות',
  match: (position, count, title) => `${title}, תוצאה ${n(position)} מתוך ${n(count)}`,
  titleLabel: 'שם',
  menuLabel: 'פעולות',
  checkboxLabel: (title) => `בחירת ${title}`,
  checkLimit: (max) => `אפשר לסמן ${items(max)} לכל היותר.`,
  checkNotLoaded: 'יש לפתוח תחילה, כדי לטעון את כל הפריטים.',
  renamed: (title) => `השם שונה ל־${title}`,
  titleNotSaved: (text) => `השם ״${text}״ לא נשמר.`,
  added: (count, title) => `בוצעה הוספה של ${titleOrItems(count, title)}`,
  deleted: (count, title) => `בוצעה מחיקה של ${titleOrItems(count, title)}`,
  moved: (count, title) => `בוצעה העברה של ${titleOrItems(count, title)}`,
  cut: (count, title) => `בוצעה גזירה של ${titleOrItems(count, title)}`,
  copied: (count, title) => `בוצעה העתקה של ${titleOrItems(count, title)}`,
  changed: 'השינוי בוצע',
  undone: 'הפעולה בוטלה',
  redone: 'הפעולה בוצעה מחדש',
  refused: 'השינוי נדחה.',
  failed: /* @__PURE__ */ byErrorCode({
    limit: 'העץ יהיה עמוק או גדול מדי.',
    'load-failed': 'לא ניתן לטעון את הפריטים הדרושים.',
    'unknown-key': 'הפריט כבר לא קיים.',
    'invalid-change': 'השינוי הזה אינו אפשרי כאן.',
    other: 'לא ניתן להשלים את השינוי.',
  }),
  dragStarted: (count, title) => `גרירה של ${titleOrItems(count, title)}. החצים בוחרים מקום, Enter משחרר, Escape מבטל.`,
  dragPlace: (position, title, level) =>
    title ? [`לפני ${title}`, `בתוך ${title}`, `אחרי ${title}`][position + 1] + `, רמה ${n(level)}` : 'הרמה העליונה',
  dragRefused: (place) => `${place}. אי אפשר לשחרר כאן.`,
  dropped: (title) => `בוצע שחרור של ${title}`,
  dragCancelled: 'הגרירה בוטלה',
  checked: 'מסומן',
  unchecked: 'לא מסומן',
  halfChecked: 'מסומן חלקית',
  selected: 'נבחר',
  disabled: 'לא זמין',
  selectRemove: (title) => `הסרת ${title}`,
  selectRemoved: (title) => `הפריט ${title} הוסר`,
  selectClear: 'ניקוי',
  selectCleared: 'הבחירה נוקתה',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `פריטים שנבחרו: ${n(count)}`,
  selectEmpty: 'אין אפשרויות',
  selectOptions: 'אפשרויות',
};
