import type { Store } from '../../../core/Store';
import { EarlyTitle } from '../EarlyTitle';

/**
 * The text and the caret of the open title. The field holds them, so a keystroke renders nothing. While the field is not
 * on the page, a stand-in takes what the user types, or they wait here.
 */
export class TypedText {
  field: HTMLInputElement | undefined;
  /** The stand-in. */
  early: EarlyTitle | undefined;
  private held = '';
  private caret: [number | null, number | null] = [0, 0];

  /** The element that holds the text, if one does. */
  get input(): HTMLInputElement | undefined {
    return this.field ?? this.early?.input;
  }

  get value(): string {
    return this.input?.value ?? this.held;
  }

  /** Starts again with another text, whose first `selected` characters are selected. */
  reset(text: string, selected: number): void {
    this.endEarly();
    this.field = undefined;
    this.held = text;
    this.caret = [0, selected];
  }

  writeTo(input: HTMLInputElement): void {
    input.value = this.held;
    input.setSelectionRange(...this.caret);
  }

  /** Hands the text to a field. Gives the function that takes it back. */
  attach(field: HTMLInputElement): () => void {
    this.endEarly();
    field.value = this.value;
    field.setSelectionRange(...this.caret);
    this.field = field;
    return () => {
      if (this.field !== field) return;
      this.readFrom(field);
      this.field = undefined;
    };
  }

  /** Hands the text to a new stand-in. */
  startEarly(store: Store, list: HTMLElement): EarlyTitle {
    this.early = new EarlyTitle(store, list, this.held);
    this.early.input.setSelectionRange(...this.caret);
    return this.early;
  }

  /** Takes the text back from the stand-in, if there is one. */
  endEarly(): void {
    const { early } = this;
    if (!early) return;
    this.early = undefined;
    this.readFrom(early.input);
    early.remove();
  }

  private readFrom(input: HTMLInputElement): void {
    this.held = input.value;
    this.caret = [input.selectionStart, input.selectionEnd];
  }
}
