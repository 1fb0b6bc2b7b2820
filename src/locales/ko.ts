import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('ko');
const plural = /* @__PURE__ */ pluralsIn('ko');
const items = (count: number): string => plural(count, { other: '항목 #개' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Korean, machine-translated. */
export const ko: Locale = {
  loading: '불러오는 중…',
  loadFailed: '불러오지 못했습니다.',
  retry: '다시 시도',
  loaded: (count, title) => (title ? `${title}에서 ${items(count)}를 불러왔습니다` : `${items(count)}를 불러왔습니다`),
  matches: (count) => (count ? plural(count, { other: '일치 항목 #개' }) : '일치 항목 없음'),
  match: (position, count, title) => `${title}, ${n(count)}개 중 ${n(position)}번째`,
  titleLabel: '이름',
  menuLabel: '작업',
  checkboxLabel: (title) => `${title} 선택`,
  checkLimit: (max) => `최대 ${n(max)}개까지 선택할 수 있습니다.`,
  checkNotLoaded: '먼저 열어서 모든 항목을 불러오세요.',
  renamed: (title) => `이름 변경됨: ${title}`,
  titleNotSaved: (text) => `“${text}” 이름이 저장되지 않았습니다.`,
  added: (count, title) => `${titleOrItems(count, title)} 추가됨`,
  deleted: (count, title) => `${titleOrItems(count, title)} 삭제됨`,
  moved: (count, title) => `${titleOrItems(count, title)} 이동됨`,
  cut: (count, title) => `${titleOrItems(count, title)} 잘라냄`,
  copied: (count, title) => `${titleOrItems(count, title)} 복사됨`,
  changed: '변경됨',
  undone: '실행 취소됨',
  redone: '다시 실행됨',
  refused: '변경이 거부되었습니다.',
  failed: /* @__PURE__ */ byErrorCode({
    limit: '트리가 너무 깊어지거나 커집니다.',
    'load-failed': '필요한 항목을 불러오지 못했습니다.',
    'unknown-key': '이 항목은 더 이상 존재하지 않습니다.',
    'invalid-change': '여기서는 이렇게 변경할 수 없습니다.',
    other: '변경을 완료하지 못했습니다.',
  }),
  dragStarted: (count, title) =>
    `${titleOrItems(count, title)} 끄는 중. 화살표 키로 위치를 고르고 Enter로 놓거나 Escape로 취소하세요.`,
  dragPlace: (position, title, level) =>
    title ? [`${title} 앞`, `${title} 안`, `${title} 뒤`][position + 1] + `, ${n(level)}단계` : '최상위',
  dragRefused: (place) => `${place}. 여기에 놓을 수 없습니다.`,
  dropped: (title) => `${title} 놓음`,
  dragCancelled: '끌기 취소됨',
  checked: '체크됨',
  unchecked: '체크 안 됨',
  halfChecked: '일부 체크됨',
  selected: '선택됨',
  disabled: '사용할 수 없음',
  selectRemove: (title) => `${title} 제거`,
  selectRemoved: (title) => `${title} 제거됨`,
  selectClear: '지우기',
  selectCleared: '선택을 지웠습니다',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `${n(count)}개 선택됨`,
  selectEmpty: '옵션 없음',
  selectOptions: '옵션',
};
