import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('ar');
const plural = /* @__PURE__ */ pluralsIn('ar');
const items = (count: number): string =>
  plural(count, { zero: '# عنصر', one: 'عنصر واحد', two: 'عنصرين', few: '# عناصر', many: '# عنصرًا', other: '# عنصر' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Arabic, machine-translated. */
export const ar: Locale = {
  loading: 'جارٍ التحميل…',
  loadFailed: 'تعذّر التحميل.',
  retry: 'إعادة المحاولة',
  loaded: (count, title) => (title ? `تم تحميل ${items(count)} في ${title}` : `تم تحميل ${items(count)}`),
  matches: (count) =>
    count
      ? plural(count, { one: 'نتيجة واحدة', two: 'نتيجتان', few: '# نتائج', many: '# نتيجة', other: '# نتيجة' })
      : 'لا توجد نتائج',
  match: (position, count, title) => `${title}، النتيجة ${n(position)} من ${n(count)}`,
  titleLabel: 'الاسم',
  menuLabel: 'الإجراءات',
  checkboxLabel: (title) => `تحديد ${title}`,
  checkLimit: (max) => `يمكن تحديد ${items(max)} كحد أقصى.`,
  checkNotLoaded: 'افتح هذا العنصر أولًا لتحميل كل محتوياته.',
  renamed: (title) => `تمت إعادة التسمية إلى ${title}`,
  titleNotSaved: (text) => `لم يُحفظ الاسم «${text}».`,
  added: (count, title) => `تمت إضافة ${titleOrItems(count, title)}`,
  deleted: (count, title) => `تم حذف ${titleOrItems(count, title)}`,
  moved: (count, title) => `تم نقل ${titleOrItems(count, title)}`,
  cut: (count, title) => `تم قص ${titleOrItems(count, title)}`,
  copied: (count, title) => `تم نسخ ${titleOrItems(count, title)}`,
  changed: 'تم التغيير',
  undone: 'تم التراجع',
  redone: 'تمت الإعادة',
  refused: 'تم رفض التغيير.',
  failed: (detail) => detail,
  errorDetail: /* @__PURE__ */ byErrorCode({
    limit: 'ستصبح الشجرة أعمق أو أكبر من المسموح.',
    'load-failed': 'تعذّر تحميل العناصر المطلوبة.',
    'unknown-key': 'لم يعد هذا العنصر موجودًا.',
    'invalid-change': 'هذا التغيير غير ممكن هنا.',
    other: 'تعذّر إكمال التغيير.',
  }),
  dragStarted: (count, title) =>
    `تم التقاط ${titleOrItems(count, title)}. استخدم الأسهم لاختيار مكان، وEnter للإفلات، وEscape للإلغاء.`,
  dragPlace: (position, title, level) =>
    title
      ? [`قبل ${title}`, `داخل ${title}`, `بعد ${title}`][position + 1] + `، المستوى ${n(level)}`
      : 'المستوى الأعلى',
  dragRefused: (place) => `${place}. لا يمكن الإفلات هنا.`,
  dropped: (title) => `تم إفلات ${title}`,
  dragCancelled: 'تم إلغاء السحب',
  checked: 'مؤشَّر',
  unchecked: 'غير مؤشَّر',
  halfChecked: 'مؤشَّر جزئيًا',
  selected: 'محدد',
  disabled: 'غير متاح',
  selectRemove: (title) => `إزالة ${title}`,
  selectRemoved: (title) => `تمت إزالة ${title}`,
  selectClear: 'مسح',
  selectCleared: 'تم مسح التحديد',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `العناصر المحددة: ${n(count)}`,
  selectEmpty: 'لا توجد خيارات',
  selectOptions: 'الخيارات',

  columnMenu: (column) => `خيارات ${column}`,
  columnPinStart: 'تثبيت في البداية',
  columnPinEnd: 'تثبيت في النهاية',
  columnMoveLeft: 'نقل إلى اليسار',
  columnMoveRight: 'نقل إلى اليمين',
  columnFit: 'ملاءمة المحتوى',
  columnHide: 'إخفاء العمود',
  columnReset: 'إعادة تعيين الأعمدة',
  columnList: 'الأعمدة',
  columnResized: (column, width) => `${column}، العرض بالبكسل ${n(width)}`,
  columnMoved: (column, position, count) => `${column}، العمود ${n(position)} من ${n(count)}`,
  tableTotal: 'الإجمالي',
  sortAscending: (column) => `تم الفرز تصاعديًا حسب ${column}`,
  sortDescending: (column) => `تم الفرز تنازليًا حسب ${column}`,
  sortRemoved: (column) => `تم إلغاء الفرز حسب ${column}`,
  filterLabel: (column) => `تصفية ${column}`,
  filterFrom: (column) => `${column} من`,
  filterTo: (column) => `${column} إلى`,
  filterAll: 'الكل',
  filterEmpty: '(فارغ)',
  filterFind: 'البحث عن قيمة',
  cellNotNumber: (example) => `أدخل رقمًا، مثل ${example}`,
  cellNotDate: (example) => `أدخل تاريخًا، مثل ${example}`,
  cellNotSaved: (text) => `لم تُحفظ القيمة «${text}».`,
  cellPartial: (total) => `${total} (جزئي)`,
};
