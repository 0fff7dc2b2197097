import type { JSX } from 'preact';
import { Still } from '../../../figure/player/Still.tsx';
import { kindOf } from '../../../kit/kinds/kinds.ts';
import type { Generated } from './use-problem.ts';
import './given.css';

/** A set problem's text, and an automaton's diagram. */
export function Given({ problem: { text, model } }: { problem: Generated }): JSX.Element {
  return (
    <div class="problem-given">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long line scrolls */}
      <pre tabIndex={0}>{text}</pre>
      {model && kindOf(model.kind).shownAs === 'diagram' && (
        <Still job={{ op: 'parse', inputs: [text], options: {} }} />
      )}
    </div>
  );
}
