import type { MenuRow } from '../screens/menuRows';

export const menuRows: MenuRow[] = [
  { id: 'home', parent_id: null, position: 10, label: 'Home' },
  { id: 'shop', parent_id: null, position: 20, label: 'Shop' },
  { id: 'help', parent_id: null, position: 30, label: 'Help' },
  { id: 'trees', parent_id: 'shop', position: 10, label: 'Fruit trees' },
  { id: 'tools', parent_id: 'shop', position: 20, label: 'Tools' },
  { id: 'apples', parent_id: 'trees', position: 10, label: 'Apples' },
  { id: 'pears', parent_id: 'trees', position: 20, label: 'Pears' },
  { id: 'delivery', parent_id: 'help', position: 10, label: 'Delivery' },
  { id: 'returns', parent_id: 'help', position: 20, label: 'Returns' },
];
