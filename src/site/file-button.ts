import { html, type TemplateResult } from 'lit';

/** A button that lets the reader choose files, also the same ones again. */
export function fileButton(
  label: string,
  open: (files: File[]) => unknown,
  { multiple = false, disabled = false } = {},
): TemplateResult {
  const choose = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).previousElementSibling as HTMLInputElement).click();
  const take = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    const files = [...(field.files ?? [])];
    field.value = '';
    if (files.length > 0) open(files);
  };
  return html`<input type="file" ?multiple=${multiple} hidden @change=${take} />
    <button class="button" ?disabled=${disabled} @click=${choose}>${label}</button>`;
}
