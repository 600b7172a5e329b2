import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { RUN_MESSAGES as MESSAGES, wordEnding } from '../../dutch/run.ts';
import type { MachineKit } from '../../machines/kit.ts';
import { MACHINES } from '../../machines/list.ts';
import type { Diagnostic } from '../../notebook/diagnostic.ts';
import type { Playback } from '../../notebook/live/live-program.ts';
import { baseStyles } from '../../site/base-styles.ts';
import { announce } from '../../site/announce.ts';
import type { Inspector } from './inspector.ts';
import { listedText } from './listed-text.ts';
import { OnDemand } from '../on-demand.ts';
import { withCode } from '../with-code.ts';

interface Status {
  readonly tone: 'plain' | 'step' | 'fault';
  readonly lines: readonly string[];
}

const MOST_FAULTS = 4;
const plain = (text: string): Status => ({ tone: 'plain', lines: [text] });

function faultStatus(faults: readonly string[]): Status {
  const messages = [...new Set(faults)];
  const more = messages.length > MOST_FAULTS ? [MESSAGES.moreFaults(messages.length - MOST_FAULTS)] : [];
  return { tone: 'fault', lines: [...messages.slice(0, MOST_FAULTS), ...more] };
}

function statementText({ moment, player }: Playback): string | undefined {
  const statement = player.session.lastStatement();
  if (!statement) return undefined;
  const { address, length, line } = statement;
  const fields = moment.machine.basic?.lines().find(({ number }) => number === line)?.fields ?? [];
  const text = listedText(fields, address, length).replaceAll('`', "'");
  return text ? MESSAGES.statement(text, line) : undefined;
}

/** The line under the controls: a fault, what the last step did, or how the run stands. */
@customElement('acht-status')
export class StatusElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      div {
        display: grid;
        align-content: center;
        gap: 4px;
        min-height: 62px;
        padding: 8px 18px;
        overflow-wrap: anywhere;
      }
      p {
        margin: 0;
      }
      .plain {
        background: var(--well);
        color: var(--muted);
      }
      .step {
        background: var(--changed-soft);
      }
      .fault {
        background: var(--bad-soft);
        box-shadow: inset 4px 0 var(--bad);
      }
      @container (max-width: 520px) {
        div {
          min-height: 76px;
          padding: 8px 12px;
          font-size: 14px;
        }
        .step {
          min-height: 96px;
        }
      }
    `,
  ];

  @property({ attribute: false, hasChanged: () => true }) inspector!: Inspector;
  private readonly faultWords = new OnDemand(this, () => import('../../dutch/diagnostics.ts'));
  private readonly stepWords = new OnDemand(this, () => import('../../dutch/z80/explain-step.ts'));
  private readonly routineWords = new OnDemand(this, async () => (await this.kit()).loadRoutineWording?.());
  private readonly basicWords = new OnDemand(this, async () => (await this.kit()).loadBasicWording?.());
  private told = '';

  protected override render(): TemplateResult {
    const { tone, lines } = this.status();
    this.tell(lines.join(' ').replaceAll('`', ''));
    return html`<div class=${tone}>${lines.map((line) => html`<p>${withCode(line)}</p>`)}</div>`;
  }

  /** Only the cell in which the reader works speaks, and not about steps that follow each other by themselves. */
  private tell(text: string): void {
    const { playback } = this.inspector.live;
    const hasFocus = this.parentElement?.matches(':focus-within');
    const isPassing = playback?.player.playing && playback.player.stepped && !playback.player.atRest;
    const news = isPassing ? '' : text;
    if (news !== this.told && hasFocus) announce(this, news);
    this.told = news;
  }

  private status(): Status {
    const { draft, playback, held, edited, invitation, source, cell } = this.inspector.live;
    if (held) return plain(MESSAGES.held());
    const isUntouched = source === cell.source && !playback?.player.session.elapsed;
    if (invitation && isUntouched) return plain(invitation);
    if (draft?.diagnostics.length) return this.faults(draft.diagnostics);
    if (edited) return plain(MESSAGES.edited());
    const refused = playback?.moment.machine.basic?.status().refused;
    if (refused) return this.faults([{ ...refused, listing: refused }]);
    if (!playback) return plain(MESSAGES.loading());
    const { session, playing, stepped, calmed } = playback.player;
    const { ending } = session;
    const remark = this.inspector.currentRemark;
    const error = ending && this.basicError(playback);
    if (error && !remark) return { tone: 'fault', lines: [error] };
    if (ending?.reason === 'unansweredRom' && !remark) return { tone: 'fault', lines: [wordEnding(ending)] };
    const step = stepped ? this.lastStep(playback) : undefined;
    if (step ?? remark) {
      const hit = session.hit && !playing ? MESSAGES.breakpoint() : undefined;
      const parts = [remark ?? hit, step, ending && wordEnding(ending)];
      return { tone: 'step', lines: [parts.filter(Boolean).join(' ')] };
    }
    if (calmed) return plain(MESSAGES.calmed());
    if (ending) return plain(wordEnding(ending));
    if (playing) return plain(session.waiting ? MESSAGES.waiting() : MESSAGES.running());
    return plain(session.elapsed === 0 ? MESSAGES.ready() : MESSAGES.stopped());
  }

  private faults(diagnostics: readonly Diagnostic[]): Status {
    const words = this.faultWords.value;
    return faultStatus(diagnostics.map((each) => words?.wordDiagnostic(each) ?? MESSAGES.faultIn(each.line)));
  }

  private lastStep(playback: Playback): string | undefined {
    const { step, machine, wording, assemblies } = playback.moment;
    const { session } = playback.player;
    if (!step || session.elapsed === 0) return undefined;
    if (session.unit === 'statement' && step.kind !== 'instruction') return statementText(playback);
    const symbols = assemblies.flatMap((assembly) => assembly.symbols);
    const routines = (step.kind === 'routine' && this.routineWords.value) || wording.routines;
    return this.stepWords.value?.explainStep(step, { machine, wording: { ...wording, routines }, symbols });
  }

  private basicError({ moment: { machine } }: Playback): string | undefined {
    const error = machine.basic?.status().error;
    if (!error) return undefined;
    const name = machine.basic?.dialect.errors[error.code] ?? error.code;
    return MESSAGES.basicError(name, this.basicWords.value?.errors[error.code]?.text ?? '', error.line);
  }

  private kit(): Promise<MachineKit> {
    return MACHINES[this.inspector.live.cell.machine.model].load();
  }
}
