import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('ja');
const plural = /* @__PURE__ */ pluralsIn('ja');
const items = (count: number): string => plural(count, { other: '#件の項目' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Japanese, machine-translated. */
export const ja: Locale = {
  loading: '読み込み中…',
  loadFailed: '読み込めませんでした。',
  retry: '再試行',
  loaded: (count, title) => (title ? `${title}の${items(count)}を読み込みました` : `${items(count)}を読み込みました`),
  matches: (count) => (count ? plural(count, { other: '#件の一致' }) : '一致する項目はありません'),
  match: (position, count, title) => `${title}、${n(count)}件中${n(position)}件目`,
  titleLabel: '名前',
  menuLabel: '操作',
  checkboxLabel: (title) => `${title}を選択`,
  checkLimit: (max) => `チェックできるのは${n(max)}件までです。`,
  checkNotLoaded: '先に開いて、すべての項目を読み込んでください。',
  renamed: (title) => `名前を${title}に変更しました`,
  titleNotSaved: (text) => `名前「${text}」は保存されませんでした。`,
  added: (count, title) => `${titleOrItems(count, title)}を追加しました`,
  deleted: (count, title) => `${titleOrItems(count, title)}を削除しました`,
  moved: (count, title) => `${titleOrItems(count, title)}を移動しました`,
  cut: (count, title) => `${titleOrItems(count, title)}を切り取りました`,
  copied: (count, title) => `${titleOrItems(count, title)}をコピーしました`,
  changed: '変更しました',
  undone: '元に戻しました',
  redone: 'やり直しました',
  refused: '変更は拒否されました。',
  failed: /* @__PURE__ */ byErrorCode({
    limit: 'ツリーの深さまたは大きさが上限を超えます。',
    'load-failed': '必要な項目を読み込めませんでした。',
    'unknown-key': 'この項目はもう存在しません。',
    'invalid-change': 'ここではこの変更はできません。',
    other: '変更を完了できませんでした。',
  }),
  dragStarted: (count, title) =>
    `${titleOrItems(count, title)}をつかみました。矢印キーで場所を選び、Enterでドロップ、Escapeでキャンセルします。`,
  dragPlace: (position, title, level) =>
    title ? [`${title}の前`, `${title}の中`, `${title}の後`][position + 1] + `、レベル${n(level)}` : '最上位',
  dragRefused: (place) => `${place}。ここにはドロップできません。`,
  dropped: (title) => `${title}をドロップしました`,
  dragCancelled: 'ドラッグをキャンセルしました',
  checked: 'チェック済み',
  unchecked: '未チェック',
  halfChecked: '一部チェック済み',
  selected: '選択済み',
  disabled: '利用不可',
  selectRemove: (title) => `${title}の選択を解除`,
  selectRemoved: (title) => `${title}の選択を解除しました`,
  selectClear: 'クリア',
  selectCleared: '選択をクリアしました',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `${n(count)}件選択中`,
  selectEmpty: '選択肢がありません',
  selectOptions: '選択肢',
};
