import { byErrorCode, numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('pt-BR');
const plural = /* @__PURE__ */ pluralsIn('pt-BR');
const items = (count: number): string => (count ? plural(count, { one: '# item', other: '# itens' }) : '0 itens');
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** Brazilian Portuguese, machine-translated. */
export const ptBR: Locale = {
  loading: 'Carregando…',
  loadFailed: 'Não foi possível carregar.',
  retry: 'Tentar novamente',
  loaded: (count, title) =>
    title ? `Carregamento concluído em ${title}: ${items(count)}` : `Carregamento concluído: ${items(count)}`,
  matches: (count) => (count ? plural(count, { one: '# resultado', other: '# resultados' }) : 'Nenhum resultado'),
  match: (position, count, title) => `${title}, resultado ${n(position)} de ${n(count)}`,
  titleLabel: 'Nome',
  menuLabel: 'Ações',
  checkboxLabel: (title) => `Selecionar ${title}`,
  checkLimit: (max) => `É possível marcar no máximo ${items(max)}.`,
  checkNotLoaded: 'Abra primeiro para carregar todos os itens.',
  renamed: (title) => `Renomeado para ${title}`,
  titleNotSaved: (text) => `O nome “${text}” não foi salvo.`,
  added: (count, title) => `Adicionado: ${titleOrItems(count, title)}`,
  deleted: (count, title) => `Excluído: ${titleOrItems(count, title)}`,
  moved: (count, title) => `Movido: ${titleOrItems(count, title)}`,
  cut: (count, title) => `Recortado: ${titleOrItems(count, title)}`,
  copied: (count, title) => `Copiado: ${titleOrItems(count, title)}`,
  changed: 'Alterado',
  undone: 'Desfeito',
  redone: 'Refeito',
  refused: 'A alteração foi recusada.',
  failed: (detail) => detail,
  errorDetail: /* @__PURE__ */ byErrorCode({
    limit: 'A árvore ficaria profunda ou grande demais.',
    'load-failed': 'Não foi possível carregar os itens necessários.',
    'unknown-key': 'O item não existe mais.',
    'invalid-change': 'Esta alteração não é possível aqui.',
    other: 'Não foi possível concluir a alteração.',
  }),
  dragStarted: (count, title) =>
    `Arrastando ${titleOrItems(count, title)}. As setas escolhem um local, Enter solta, Esc cancela.`,
  dragPlace: (position, title, level) =>
    title
      ? [`Antes de ${title}`, `Dentro de ${title}`, `Depois de ${title}`][position + 1] + `, nível ${n(level)}`
      : 'Nível superior',
  dragRefused: (place) => `${place}. Não é possível soltar aqui.`,
  dropped: (title) => `Solto: ${title}`,
  dragCancelled: 'Arraste cancelado',
  checked: 'marcado',
  unchecked: 'não marcado',
  halfChecked: 'parcialmente marcado',
  selected: 'selecionado',
  disabled: 'indisponível',
  selectRemove: (title) => `Remover ${title}`,
  selectRemoved: (title) => `Item removido: ${title}`,
  selectClear: 'Limpar a seleção',
  selectCleared: 'Seleção limpa',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => plural(count, { one: '# selecionado', other: '# selecionados' }),
  selectEmpty: 'Nenhuma opção',
  selectOptions: 'Opções',

  columnMenu: (column) => `Opções de ${column}`,
  columnPinStart: 'Fixar no início',
  columnPinEnd: 'Fixar no fim',
  columnMoveLeft: 'Mover para a esquerda',
  columnMoveRight: 'Mover para a direita',
  columnFit: 'Ajustar ao conteúdo',
  columnHide: 'Ocultar coluna',
  columnReset: 'Redefinir colunas',
  columnList: 'Colunas',
  columnResized: (column, width) => `${column}, ${n(width)} pixels de largura`,
  columnMoved: (column, position, count) => `${column}, coluna ${n(position)} de ${n(count)}`,
  tableTotal: 'Total',
  sortAscending: (column) => `Ordenado por ${column}, crescente`,
  sortDescending: (column) => `Ordenado por ${column}, decrescente`,
  sortRemoved: (column) => `Ordenação por ${column} removida`,
  filterLabel: (column) => `Filtrar por ${column}`,
  filterFrom: (column) => `${column} de`,
  filterTo: (column) => `${column} até`,
  filterAll: 'Todos',
  filterEmpty: '(Vazio)',
  filterFind: 'Buscar um valor',
  cellNotNumber: (example) => `Digite um número, como ${example}`,
  cellNotDate: (example) => `Digite uma data, como ${example}`,
  cellNotSaved: (text) => `O valor “${text}” não foi salvo.`,
  cellPartial: (total) => `${total} (parcial)`,
};
