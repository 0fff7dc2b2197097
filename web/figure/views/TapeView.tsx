import type { JSX } from 'preact';
import { useContext, useMemo, useRef } from 'preact/hooks';
import type { MomentItem, SquareItem } from '../../../wasm/index.ts';
import { RichText } from '../scene/RichText.tsx';
import { plainText } from '../scene/typeset.ts';
import { itemProps, itemsOf, type Scene } from '../scene/view.ts';
import { Travel } from './travel.ts';
import './tape.css';

/** The engine keeps this many cells on either side of a head up to date. */
const REACH = 24;
const SPOKEN_REACH = 6;
/** Squares are placed from a cell near the head, as pixels lose precision far from the origin. */
const FURTHEST_FROM_ORIGIN = 500;

function spoken(squares: SquareItem[], head: number): string {
  const cells = squares.filter(({ order }) => Math.abs(order - head) <= SPOKEN_REACH);
  const side = (sign: number): string =>
    cells
      .filter(({ order }) => Math.sign(order - head) === sign)
      .map(({ tracks }) => tracks.join(' over '))
      .join(', ');
  return `the head is on ${side(0)}. To its left: ${side(-1) || 'the end of the tape'}. To its right: ${side(1)}.`;
}

interface TapeProps {
  scene: Scene;
  number: number;
  head: number;
  /** Absent when there is only one. */
  name?: string;
}

function Tape({ scene, number, head, name }: TapeProps): JSX.Element {
  const squares = itemsOf(scene.items, 'square').filter(
    ({ tape, order }) => tape === number && Math.abs(order - head) <= REACH,
  );
  const origin = useRef(head);
  if (Math.abs(head - origin.current) > FURTHEST_FROM_ORIGIN) origin.current = head;
  const hasEnd = scene.panel.kind === 'tape' && scene.panel.oneWay;
  return (
    <div class="tape" role="img" aria-label={`${name ?? 'Tape'}: ${spoken(squares, head)}`}>
      <div
        key={origin.current}
        class="squares"
        style={{ transform: `translateX(${(origin.current - head) * 100}%)` }}
      >
        {squares.map(({ id, order, tracks, shade }) => (
          <span
            key={id}
            class={`square${shade ? '' : ' blank'}${hasEnd && order === 0 ? ' tape-end' : ''}`}
            style={{
              left: `${(order - origin.current) * 100}%`,
              '--shade': `var(--shade-${shade})`,
            }}
            {...itemProps(scene, id)}
          >
            {tracks.map((symbol, track) => (
              <span key={track}>{symbol}</span>
            ))}
          </span>
        ))}
      </div>
      <span key="head" class="tape-head" />
      {name && (
        <span key="name" class="tape-name">
          {name}
        </span>
      )}
    </div>
  );
}

function OpenCall({ call }: { call: NonNullable<MomentItem['call']> }): JSX.Element {
  const travel = useContext(Travel);
  return (
    <span class="tape-call">
      <span title={plainText(call.label)}>
        <RichText rich={call.label} />
      </span>
      {travel && (
        <button
          type="button"
          class="quiet"
          aria-label={`Step over ${call.routine}`}
          onClick={({ currentTarget }) => {
            // The button is about to go, and the keyboard must not lose its place.
            currentTarget.closest<HTMLElement>('.tapes')?.focus({ preventScroll: true });
            travel.seek(call.seek);
          }}
        >
          Step over
        </button>
      )}
    </span>
  );
}

/** The heads stay in the middle, and the tapes slide under them. */
export function TapeView({ scene }: { scene: Scene }): JSX.Element {
  const now = itemsOf(scene.items, 'moment')[0];
  const size = useMemo(() => {
    const squares = itemsOf(scene.ever, 'square');
    const symbols = new Set(squares.flatMap(({ tracks }) => tracks));
    return {
      '--letters': Math.max(1, ...[...symbols].map((symbol) => [...symbol].length)),
      '--tracks': squares[0]?.tracks.length ?? 1,
    };
  }, [scene.ever]);
  return (
    <div class="tapes" style={size} tabIndex={-1}>
      <p class="tape-state">
        <span class="unseen">State </span>
        <RichText rich={now?.state ?? []} />
      </p>
      {now?.heads.map((head, number) => (
        <Tape
          key={number}
          scene={scene}
          number={number}
          head={head}
          name={now.heads.length > 1 ? `Tape ${number + 1}` : undefined}
        />
      ))}
      <p class="tape-caption">
        <span class="tape-rule">
          <RichText rich={now?.label ?? []} />
        </span>
        {now?.call && <OpenCall call={now.call} />}
      </p>
    </div>
  );
}
