/** Slips in the form of an answer, which explain a verdict better than what the machine made of them. */

import { VERDICT_MESSAGES as MESSAGES } from '../../dutch/exercises.ts';
import { answersIn, type Exercise } from './exercise.ts';
import type { Verdict } from './judge.ts';

/** Counts from 1; 0 if there is none. A RUN of the learner's own does no harm. */
function firstUnnumberedLine(listing: string): number {
  return listing.split('\n').findIndex((line) => !/^\s*(\d|RUN\b|$)/i.test(line)) + 1;
}

/** Such a line is typed at the prompt in place of RUN, which explains most of what goes wrong next. */
function withUnnumberedLine(verdict: Verdict, { language, solution }: Exercise, source: string): Verdict {
  const hasRun = verdict.kind === 'trouble' || verdict.kind === 'difference';
  if (language !== 'basic' || !hasRun || firstUnnumberedLine(solution) > 0) return verdict;
  const line = firstUnnumberedLine(source);
  return line > 0 ? { ...verdict, message: `${verdict.message} ${MESSAGES.unnumbered(line)}` } : verdict;
}

export function withPlainCause(verdict: Verdict, exercise: Exercise, source: string): Verdict {
  const hasEmptyGap = exercise.kind === 'gaps' && answersIn(exercise, source).some((text) => !text.trim());
  const breaksDown = verdict.kind === 'source' || verdict.kind === 'trouble';
  if (hasEmptyGap && breaksDown) return { ...verdict, message: MESSAGES.emptyGap() };
  return withUnnumberedLine(verdict, exercise, source);
}
