/** A phone's keyboard reports Backspace only if there is something to delete. This has no width and joins no word. */
export const FILLER = '\u200b';

/**
 * Reads what a text field gains and loses. Android sends no usable key events: it composes a word, and may change
 * all of it when it ends. Each change goes out at once, as deletions (`\b`) and new characters.
 */
export class TextField {
  /** A dead key composes too, but its accent alone is not meant for the machine. */
  awaitsAccent = false;
  private sent: readonly string[] = [];

  constructor(private readonly send: (text: string) => void) {}

  /** After an `input` or `compositionend` event. The field is left alone while the keyboard composes in it. */
  read(field: HTMLTextAreaElement, isComposing: boolean): void {
    if (isComposing && this.awaitsAccent) return;
    const typed = [...field.value.replace(FILLER, '')];
    const { sent } = this;
    let same = 0;
    while (same < sent.length && sent[same] === typed[same]) same++;
    const deleted = field.value === '' && sent.length === 0 && !isComposing ? 1 : sent.length - same;
    const change = '\b'.repeat(deleted) + typed.slice(same).join('');
    this.sent = typed;
    if (!isComposing) this.reset(field);
    if (change !== '') this.send(change);
  }

  reset(field: HTMLTextAreaElement): void {
    this.sent = [];
    this.awaitsAccent = false;
    if (field.value !== FILLER) field.value = FILLER;
    field.setSelectionRange(FILLER.length, FILLER.length);
  }
}
