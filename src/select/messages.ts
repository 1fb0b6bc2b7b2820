/** The words that a `TreeSelect` adds to the tree's. */
export interface SelectMessages {
  /** The name of a tag's remove button. */
  selectRemove: (title: string) => string;
  /** A tag was removed. */
  selectRemoved: (title: string) => string;
  /** The name of the clear button. */
  selectClear: string;
  /** The value was cleared. */
  selectCleared: string;
  /** Stands for the tags that are not shown. */
  selectMore: (count: number) => string;
  /** Tells screen readers how many values there are. */
  selectCount: (count: number) => string;
  /** Shown in the popup when there is no data. */
  selectEmpty: string;
  /** The name of the popup's tree, if the field has no label. */
  selectOptions: string;
}

export const ENGLISH: SelectMessages = {
  selectRemove: (title) => `Remove ${title}`,
  selectRemoved: (title) => `Removed ${title}`,
  selectClear: 'Clear',
  selectCleared: 'Cleared',
  selectMore: (count) => `+${count}`,
  selectCount: (count) => `${count} selected`,
  selectEmpty: 'No options',
  selectOptions: 'Options',
};

export const selectMessageOf = <Name extends keyof SelectMessages>(
  { messages }: { messages?: Partial<SelectMessages> },
  name: Name,
): SelectMessages[Name] => (messages?.[name] ?? ENGLISH[name]) as SelectMessages[Name];
