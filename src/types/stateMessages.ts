/**
 * The states of a row that Orca does not say by itself. They become the row's description, in browsers on Linux only.
 * An empty string leaves a state unsaid.
 */
export interface StateMessages {
  /** @default 'checked' */
  checked: string;
  /** @default 'not checked' */
  unchecked: string;
  /** @default 'partly checked' */
  halfChecked: string;
  /** Said only with `multiple`. @default 'selected' */
  selected: string;
  /** @default 'unavailable' */
  disabled: string;
}
