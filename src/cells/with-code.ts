import { html, type TemplateResult } from 'lit';

/** Shows a message with what stands between backticks as code. The rest stays text. */
export function withCode(message: string): TemplateResult {
  return html`${message.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part))}`;
}
