import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('zh-CN');
const plural = /* @__PURE__ */ pluralsIn('zh-CN');
const items = (count: number): string => plural(count, { other: '# 个项目' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Simplified Chinese, machine-translated. */
export const zhCN: Locale = {
  loading: '正在加载…',
  loadFailed: '加载失败。',
  retry: '重试',
  loaded: (count, title) => (title ? `已加载 ${title} 中的 ${items(count)}` : `已加载 ${items(count)}`),
  matches: (count) => (count ? plural(count, { other: '# 个匹配项' }) : '无匹配项'),
  match: (position, count, title) => `${title}，第 ${n(position)} 个匹配项，共 ${n(count)} 个`,
  titleLabel: '名称',
  menuLabel: '操作',
  checkboxLabel: (title) => `选择 ${title}`,
  checkLimit: (max) => `最多可勾选 ${n(max)} 项。`,
  checkNotLoaded: '请先展开，以加载其中的所有项目。',
  renamed: (title) => `已重命名为 ${title}`,
  titleNotSaved: (text) => `名称“${text}”未保存。`,
  added: (count, title) => `已添加 ${titleOrItems(count, title)}`,
  deleted: (count, title) => `已删除 ${titleOrItems(count, title)}`,
  moved: (count, title) => `已移动 ${titleOrItems(count, title)}`,
  cut: (count, title) => `已剪切 ${titleOrItems(count, title)}`,
  copied: (count, title) => `已复制 ${titleOrItems(count, title)}`,
  changed: '已更改',
  undone: '已撤销',
  redone: '已重做',
  refused: '更改被拒绝。',
  failed: /* @__PURE__ */ byErrorCode({
    limit: '树的层级或大小将超出限制。',
    'load-failed': '无法加载所需的项目。',
    'unknown-key': '该项目已不存在。',
    'invalid-change': '此处无法进行该更改。',
    other: '无法完成更改。',
  }),
  dragStarted: (count, title) =>
    `已拿起 ${titleOrItems(count, title)}。用方向键选择位置，按 Enter 放下，按 Escape 取消。`,
  dragPlace: (position, title, level) =>
    title ? [`${title} 之前`, `${title} 之内`, `${title} 之后`][position + 1] + `，第 ${n(level)} 级` : '顶层',
  dragRefused: (place) => `${place}。无法放在此处。`,
  dropped: (title) => `已放下 ${title}`,
  dragCancelled: '已取消拖动',
  checked: '已勾选',
  unchecked: '未勾选',
  halfChecked: '部分勾选',
  selected: '已选中',
  disabled: '不可用',
  selectRemove: (title) => `移除${title}`,
  selectRemoved: (title) => `已移除${title}`,
  selectClear: '清除',
  selectCleared: '已清除',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `已选择 ${n(count)} 项`,
  selectEmpty: '暂无选项',
  selectOptions: '选项',
};
