import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { fileButton } from '../file-button.ts';
import type { LessonResults, Result } from './recheck.ts';
import { openWorkFile, type WorkFile } from './work-file.ts';
import { workStyles } from './work-styles.ts';

const MOST_FILES = 200;
const SIGNS: Readonly<Record<Result, readonly [sign: string, word: string]>> = {
  passed: ['✓', 'gelukt'],
  failed: ['×', 'nog niet gelukt'],
  untried: ['·', 'niet geprobeerd'],
};

/** For a teacher: who of a class passed which exercise. */
@customElement('acht-class')
export class ClassElement extends LitElement {
  static override styles = [
    workStyles,
    css`
      .table {
        position: relative;
        overflow-x: auto;
      }
      table {
        border-collapse: collapse;
      }
      th,
      td {
        padding: 6px 10px;
        border: 1px solid var(--line);
        text-align: center;
      }
      thead th {
        font-size: 13px;
      }
      [scope='row'] {
        text-align: left;
      }
      .passed {
        background: var(--good-soft);
        color: var(--good);
      }
      .failed {
        background: var(--bad-soft);
        color: var(--bad);
      }
    `,
  ];

  @state() private pupils: readonly WorkFile[] = [];
  @state() private lessons: readonly LessonResults[] = [];
  @state() private faults: readonly string[] = [];
  @state() private busy = false;

  protected override render(): TemplateResult {
    const done =
      this.pupils.length > 0 ? 'Alles is nagekeken. ✓ gelukt, × nog niet gelukt, · niet geprobeerd.' : '';
    return html`<div class="row">
        ${fileButton('Open de bestanden van een klas', (files) => this.open(files), { multiple: true, disabled: this.busy })}
      </div>
      <p role="status">${this.busy ? 'De antwoorden worden opnieuw uitgevoerd.' : done}</p>
      ${this.faults.map((fault) => html`<p class="fault">${fault}</p>`)}
      ${this.pupils.length > 0 ? this.table() : nothing}`;
  }

  private table(): TemplateResult {
    const exercises = this.lessons.flatMap((lesson) => lesson.exercises);
    const mark = (result: Result): TemplateResult =>
      html`<td class=${result}>
        <span aria-hidden="true">${SIGNS[result][0]}</span
        ><span class="for-readers">${SIGNS[result][1]}</span>
      </td>`;
    const row = ({ name }: WorkFile, pupil: number): TemplateResult => {
      const results = exercises.map((exercise) => exercise.results[pupil]);
      const passed = results.filter((result) => result === 'passed').length;
      return html`<tr>
        <th scope="row">${name}</th>
        <td>${passed}</td>
        ${results.map(mark)}
      </tr>`;
    };
    return html`<div class="table" tabindex="0">
      <table>
        <thead>
          <tr>
            <th rowspan="2">Leerling</th>
            <th rowspan="2">Gelukt</th>
            ${this.lessons.map((lesson) => html`<th colspan=${lesson.exercises.length}>${lesson.title}</th>`)}
          </tr>
          <tr>
            ${exercises.map(({ name }) => html`<th>${name.replaceAll('_', ' ')}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${this.pupils.map(row)}
        </tbody>
      </table>
    </div>`;
  }

  private async open(files: readonly File[]): Promise<void> {
    const pupils: WorkFile[] = [];
    this.busy = true;
    this.lessons = [];
    this.faults = files.length > MOST_FILES ? [`Alleen de eerste ${MOST_FILES} bestanden zijn geopend.`] : [];
    for (const file of files.slice(0, MOST_FILES)) {
      const read = await openWorkFile(file);
      if (read.problem === undefined) pupils.push(read.work);
      else this.faults = [...this.faults, `${file.name}: ${read.problem}`];
    }
    this.pupils = pupils.sort((one, other) => one.name.localeCompare(other.name, 'nl'));
    try {
      const { recheckClass } = await import('./recheck.ts');
      for await (const lesson of recheckClass(pupils)) this.lessons = [...this.lessons, lesson];
    } catch {
      this.faults = [...this.faults, 'Niet alle lessen konden worden opgehaald. Is er verbinding?'];
    }
    this.busy = false;
  }
}
