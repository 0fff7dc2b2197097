// A line per head. A huge grammar shows its beginning and what the step marks, and more on request.
import { Fragment, type JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Line, linesOf } from '../scene/grouping.ts';
import { RichText } from '../scene/RichText.tsx';
import { bodyText } from '../scene/typeset.ts';
import { itemProps, type Scene } from '../scene/view.ts';
import { abridge, Gap } from './abridge.ts';
import { More } from './More.tsx';
import { Viewport } from './Viewport.tsx';
import './grammar.css';

const LINES_AT_ONCE = 60;
const BODIES_AT_ONCE = 300;
const FEWEST_BODIES_PER_LINE = 8;

/** The most bodies that each line may show, for all of them together to stay quick to draw. */
function roomPerLine(lines: Line[]): number {
  const sizes = lines.slice(0, LINES_AT_ONCE).map(({ bodies }) => bodies.length);
  let left = BODIES_AT_ONCE;
  for (const [index, size] of sizes.sort((a, b) => a - b).entries()) {
    const share = Math.floor(left / (sizes.length - index));
    if (size > share) return Math.max(share, FEWEST_BODIES_PER_LINE);
    left -= size;
  }
  return BODIES_AT_ONCE;
}

function RuleLine(props: { scene: Scene; line: Line; room: number }): JSX.Element {
  const { scene, line } = props;
  const { head, bodies } = line;
  const [extra, setExtra] = useState(0);
  const shown = abridge(bodies, props.room + extra, ({ id }) => scene.marks.has(id));
  // A line that is still to be filled in stays open; one that stays empty has no rules.
  const ruleless =
    !bodies.length && !scene.ever.some((item) => item.type === 'body' && item.head === head.order);
  return (
    <li>
      <span class="head" {...itemProps(scene, head.id)}>
        <RichText rich={head.label} />
      </span>
      <span class="arrow"> → </span>
      <span class="bodies">
        {ruleless && <span class="aside">no rules</span>}
        {shown.map((entry, index) => (
          <Fragment key={entry instanceof Gap ? entry.from : entry.id}>
            <span class="alternative">
              {entry instanceof Gap ? (
                <More
                  gap={entry}
                  noun={entry.count > 1 ? 'bodies' : 'body'}
                  onClick={() => setExtra(extra + BODIES_AT_ONCE)}
                />
              ) : (
                <span class="body" {...itemProps(scene, entry.id)}>
                  <RichText rich={bodyText(entry)} />
                </span>
              )}
              {index < shown.length - 1 && <span class="bar">{'\u00A0|'}</span>}
            </span>{' '}
          </Fragment>
        ))}
        {head.note.length > 0 && (
          <span class="aside note">
            <RichText rich={head.note} />
          </span>
        )}
      </span>
    </li>
  );
}

export function GrammarView({ scene }: { scene: Scene }): JSX.Element {
  const lines = useMemo(() => linesOf(scene.items), [scene.items]);
  const [lineRoom, setLineRoom] = useState(LINES_AT_ONCE);
  const room = roomPerLine(lines);
  const isMarked = ({ head, bodies }: Line): boolean =>
    scene.marks.has(head.id) || bodies.some(({ id }) => scene.marks.has(id));
  return (
    <Viewport scene={scene}>
      <ul class="grammar">
        {abridge(lines, lineRoom, isMarked).map((entry) =>
          entry instanceof Gap ? (
            <li key={entry.from}>
              <More
                gap={entry}
                noun={entry.count > 1 ? 'variables' : 'variable'}
                onClick={() => setLineRoom(lineRoom + 2 * LINES_AT_ONCE)}
              />
            </li>
          ) : (
            <RuleLine key={entry.head.id} scene={scene} line={entry} room={room} />
          ),
        )}
      </ul>
    </Viewport>
  );
}
