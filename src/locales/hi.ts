import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('hi');
const plural = /* @__PURE__ */ pluralsIn('hi');
const items = (count: number): string => plural(count, { other: '# आइटम' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Hindi, machine-translated. */
export const hi: Locale = {
  loading: 'लोड हो रहा है…',
  loadFailed: 'लोड नहीं हो सका।',
  retry: 'फिर से कोशिश करें',
  loaded: (count, title) => (title ? `${title} में लोड किया गया: ${items(count)}` : `लोड किया गया: ${items(count)}`),
  matches: (count) => (count ? plural(count, { one: '# नतीजा', other: '# नतीजे' }) : 'कोई नतीजा नहीं'),
  match: (position, count, title) => `${title}, ${n(count)} में से नतीजा ${n(position)}`,
  titleLabel: 'नाम',
  menuLabel: 'कार्रवाइयाँ',
  checkboxLabel: (title) => `${title} चुनें`,
  checkLimit: (max) => `अधिकतम ${items(max)} चुनने की अनुमति है।`,
  checkNotLoaded: 'पहले इसे खोलें, ताकि इसके सभी आइटम लोड हो जाएँ।',
  renamed: (title) => `नाम बदलकर ${title} किया गया`,
  titleNotSaved: (text) => `नाम “${text}” सहेजा नहीं गया।`,
  added: (count, title) => `${titleOrItems(count, title)} को जोड़ा गया`,
  deleted: (count, title) => `${titleOrItems(count, title)} को मिटाया गया`,
  moved: (count, title) => `${titleOrItems(count, title)} को ले जाया गया`,
  cut: (count, title) => `${titleOrItems(count, title)} को काटा गया`,
  copied: (count, title) => `${titleOrItems(count, title)} को कॉपी किया गया`,
  changed: 'बदला गया',
  undone: 'पहले जैसा किया गया',
  redone: 'फिर से किया गया',
  refused: 'बदलाव अस्वीकार कर दिया गया।',
  failed: /* @__PURE__ */ byErrorCode({
    limit: 'ट्री बहुत गहरा या बहुत बड़ा हो जाएगा।',
    'load-failed': 'ज़रूरी आइटम लोड नहीं हो सके।',
    'unknown-key': 'यह आइटम अब मौजूद नहीं है।',
    'invalid-change': 'यह बदलाव यहाँ संभव नहीं है।',
    other: 'बदलाव पूरा नहीं हो सका।',
  }),
  dragStarted: (count, title) =>
    `${titleOrItems(count, title)} को उठाया गया। ऐरो कुंजियों से जगह चुनें, Enter से छोड़ें, Escape से रद्द करें।`,
  dragPlace: (position, title, level) =>
    title ? [`${title} से पहले`, `${title} के अंदर`, `${title} के बाद`][position + 1] + `, स्तर ${n(level)}` : 'सबसे ऊपरी स्तर',
  dragRefused: (place) => `${place}। यहाँ नहीं छोड़ सकते।`,
  dropped: (title) => `${title} को छोड़ा गया`,
  dragCancelled: 'खींचना रद्द किया गया',
  checked: 'चेक किया गया',
  unchecked: 'चेक नहीं किया गया',
  halfChecked: 'आंशिक रूप से चेक किया गया',
  selected: 'चुना गया',
  disabled: 'उपलब्ध नहीं',
  selectRemove: (title) => `${title} हटाएँ`,
  selectRemoved: (title) => `${title} हटाया गया`,
  selectClear: 'साफ़ करें',
  selectCleared: 'चयन साफ़ किया गया',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `${n(count)} चयनित`,
  selectEmpty: 'कोई विकल्प नहीं',
  selectOptions: 'विकल्प',
};
