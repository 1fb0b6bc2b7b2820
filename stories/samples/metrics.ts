export interface Metric {
  key: string;
  title: string;
  kind: 'section' | 'group' | 'metric';
  unit?: string;
  /** Only the Pro plan has it. */
  pro?: boolean;
  children?: Metric[];
}

const keyOf = (title: string): string => title.toLowerCase().replaceAll(' ', '-');

const metric = (title: string, unit: string, pro = false): Metric => ({
  key: keyOf(title),
  title,
  kind: 'metric',
  unit,
  pro,
});

const parent = (kind: Metric['kind'], title: string, children: Metric[]): Metric => ({
  key: keyOf(title),
  title,
  kind,
  children,
});

export const metrics: Metric[] = [
  parent('section', 'Business', [
    parent('group', 'Sales', [
      metric('Revenue', '€'),
      metric('Orders', 'per day'),
      metric('Average order value', '€'),
      metric('Forecast revenue', '€', true),
    ]),
    parent('group', 'Customers', [
      metric('Sign-ups', 'per day'),
      metric('Churn', '%'),
      metric('Customers who order again within thirty days', '%'),
      metric('Support tickets', 'per day'),
    ]),
  ]),
  parent('section', 'Operations', [
    parent('group', 'Storefront', [
      metric('Response time', 'ms'),
      metric('Error rate', '%'),
      metric('Slowest pages', 'ms', true),
    ]),
    parent('group', 'Warehouse', [metric('Time to ship', 'hours'), metric('Items out of stock', 'items')]),
  ]),
];
