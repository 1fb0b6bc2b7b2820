import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('tr');
const plural = /* @__PURE__ */ pluralsIn('tr');
const items = (count: number): string => plural(count, { other: '# öğe' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Turkish, machine-translated. */
export const tr: Locale = {
  loading: 'Yükleniyor…',
  loadFailed: 'Yüklenemedi.',
  retry: 'Yeniden dene',
  loaded: (count, title) => (title ? `${title} içinde ${items(count)} yüklendi` : `${items(count)} yüklendi`),
  matches: (count) => (count ? plural(count, { other: '# eşleşme' }) : 'Eşleşme yok'),
  match: (position, count, title) => `${title}, eşleşme ${n(position)} / ${n(count)}`,
  titleLabel: 'Ad',
  menuLabel: 'Eylemler',
  checkboxLabel: (title) => `${title} öğesini seç`,
  checkLimit: (max) => `En fazla ${items(max)} işaretlenebilir.`,
  checkNotLoaded: 'Tüm öğelerinin yüklenmesi için önce bunu açın.',
  renamed: (title) => `${title} olarak yeniden adlandırıldı`,
  titleNotSaved: (text) => `“${text}” adı kaydedilmedi.`,
  added: (count, title) => `${titleOrItems(count, title)} eklendi`,
  deleted: (count, title) => `${titleOrItems(count, title)} silindi`,
  moved: (count, title) => `${titleOrItems(count, title)} taşındı`,
  cut: (count, title) => `${titleOrItems(count, title)} kesildi`,
  copied: (count, title) => `${titleOrItems(count, title)} kopyalandı`,
  changed: 'Değiştirildi',
  undone: 'Geri alındı',
  redone: 'Yinelendi',
  refused: 'Değişiklik reddedildi.',
  failed: (detail) => detail,
  errorDetail: /* @__PURE__ */ byErrorCode({
    limit: 'Ağaç çok derin veya çok büyük olurdu.',
    'load-failed': 'Gerekli öğeler yüklenemedi.',
    'unknown-key': 'Bu öğe artık yok.',
    'invalid-change': 'Bu değişiklik burada yapılamaz.',
    other: 'Değişiklik tamamlanamadı.',
  }),
  dragStarted: (count, title) =>
    `${titleOrItems(count, title)} sürükleniyor. Ok tuşları yer seçer, Enter bırakır, Escape iptal eder.`,
  dragPlace: (position, title, level) =>
    title
      ? [`${title} öğesinden önce`, `${title} içinde`, `${title} öğesinden sonra`][position + 1] + `, düzey ${n(level)}`
      : 'En üst düzey',
  dragRefused: (place) => `${place}. Buraya bırakılamaz.`,
  dropped: (title) => `${title} bırakıldı`,
  dragCancelled: 'Sürükleme iptal edildi',
  checked: 'işaretli',
  unchecked: 'işaretli değil',
  halfChecked: 'kısmen işaretli',
  selected: 'seçili',
  disabled: 'kullanılamıyor',
  selectRemove: (title) => `${title} öğesini kaldır`,
  selectRemoved: (title) => `${title} kaldırıldı`,
  selectClear: 'Temizle',
  selectCleared: 'Seçim temizlendi',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `${n(count)} öğe seçildi`,
  selectEmpty: 'Seçenek yok',
  selectOptions: 'Seçenekler',

  columnMenu: (column) => `${column} seçenekleri`,
  columnPinStart: 'Başa sabitle',
  columnPinEnd: 'Sona sabitle',
  columnMoveLeft: 'Sola taşı',
  columnMoveRight: 'Sağa taşı',
  columnFit: 'İçeriğe sığdır',
  columnHide: 'Sütunu gizle',
  columnReset: 'Sütunları sıfırla',
  columnList: 'Sütunlar',
  columnResized: (column, width) => `${column}, ${n(width)} piksel genişliğinde`,
  columnMoved: (column, position, count) => `${column}, sütun ${n(position)} / ${n(count)}`,
  tableTotal: 'Toplam',
  sortAscending: (column) => `${column} sütununa göre artan sıralandı`,
  sortDescending: (column) => `${column} sütununa göre azalan sıralandı`,
  sortRemoved: (column) => `${column} sütununa göre sıralama kaldırıldı`,
  filterLabel: (column) => `${column} sütununu filtrele`,
  filterFrom: (column) => `${column} alt sınırı`,
  filterTo: (column) => `${column} üst sınırı`,
  filterAll: 'Tümü',
  filterEmpty: '(Boş)',
  filterFind: 'Değer ara',
  cellNotNumber: (example) => `Bir sayı girin, örneğin ${example}`,
  cellNotDate: (example) => `Bir tarih girin, örneğin ${example}`,
  cellNotSaved: (text) => `“${text}” kaydedilmedi.`,
  cellPartial: (total) => `${total} (kısmi)`,
};
