import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../figure/diagram/shape.ts';
import { useSize } from '../../../figure/views/use-size.ts';
import { counted } from '../../../kit/wording.ts';
import { Choices } from '../editing/Choices.tsx';
import type { Subject } from '../editing/unfinished.ts';
import { CanvasTools } from './CanvasTools.tsx';
import { actionFor, KEYS_HELP } from './diagram-keys.ts';
import { looseEnds } from './dragging.ts';
import { Handles, LooseArrow } from './Handles.tsx';
import { InPlaceForm, labelHelp, labelHint } from './InPlaceForm.tsx';
import { PartBar } from './PartBar.tsx';
import { Parts } from './Parts.tsx';
import { arrowId, type Part, pictureOf, stateId } from './picture.ts';
import { useActions } from './use-actions.ts';
import { useCamera } from './use-camera.ts';
import { type Drag, gripAt } from './use-gestures.ts';
import { usePointing } from './use-pointing.ts';
import { useDragged, useRouted } from './use-routed.ts';
import '../../../figure/views/diagram.css';

interface Props extends Subject {
  /** Otherwise it is only a picture. */
  isActive: boolean;
  /** A state's key in `Positions`. */
  highlight?: string;
}

export function DiagramEditor({ isActive, highlight, ...subject }: Props): JSX.Element {
  const { machine, sketch, routine, entries } = subject;
  const svg = useRef<SVGSVGElement>(null);
  const helpId = useId();
  const [room, roomRef] = useSize();
  const [selectedId, select] = useState<string>();
  const [hoveredId, hover] = useState<string>();
  const [drag, setDrag] = useState<Drag>();
  const [wanted, setWanted] = useState<{ id?: string }>();
  const [isKeyed, setKeyed] = useState(false);
  const typing = isActive && entries.form?.routine === routine.name ? entries.form : undefined;

  const picture = useMemo(() => pictureOf(sketch, routine, typing?.ends), [routine, typing?.ends]);
  const resting = useRouted(picture, machine, room, !!typing);
  const scenery = useDragged(resting, drag);
  const camera = useCamera(svg, room, resting?.routed.bounds, isActive);
  const partOf = (id = ''): Part | undefined =>
    isActive ? resting?.picture.parts.get(id) : undefined;
  const part = partOf(selectedId);
  const focus = (id?: string): void => {
    select(id);
    setWanted({ id });
  };
  const actions = useActions({ ...subject, typing, canvas: svg, scenery: resting, camera, focus });
  const { choosing, news } = actions;

  function placeOf(id?: string): Point | undefined {
    const { type, index = -1 } = partOf(id) ?? {};
    return type === 'state' ? resting?.routed.nodes[index] : resting?.routed.edges[index]?.label;
  }

  // A part that was just made can only take the focus once it is drawn.
  useLayoutEffect(() => {
    const place = placeOf(wanted?.id);
    if (!wanted || (wanted.id && !place)) return;
    setWanted(undefined);
    if (place) camera.reveal(place);
    if (!typing)
      (svg.current?.querySelector<SVGElement>('[tabindex="0"]') ?? svg.current)?.focus({
        preventScroll: true,
      });
  });

  const gestures = usePointing(svg, {
    scenery: resting,
    camera,
    actions,
    isTyping: !!typing,
    selected: part?.id,
    select,
    onDrag: setDrag,
  });

  const controls: JSX.IntrinsicElements['svg'] = {
    ...gestures,
    role: 'application',
    tabindex: part ? -1 : 0,
    'aria-describedby': helpId,
    // A press on a handle gives the focus to the whole diagram, and must leave its part selected.
    onFocusIn: ({ target }) => select((now) => gripAt(target)?.id ?? now),
    onPointerOver: ({ target, pointerType }) =>
      hover(pointerType === 'mouse' ? gripAt(target)?.id : undefined),
    onPointerLeave: () => hover(undefined),
    onKeyUp: ({ key }) => /^(Tab|Arrow)/.test(key) && setKeyed(true),
    onKeyDown(event) {
      const action =
        resting && actionFor(event, { scenery: resting, part, actions, camera, focus });
      if (action) event.preventDefault();
      action?.();
    },
  };
  const hovered = partOf(hoveredId);
  const handled = [
    part,
    hovered?.type === 'state' && hovered !== part && part?.type !== 'arrow' && hovered,
  ];
  const loose = drag && resting && looseEnds(drag, resting);
  const typedId = typing && (typing.ends ? arrowId(typing.ends) : stateId(typing.name));
  const typedAt = placeOf(typedId) ?? camera.area;
  const { transform } = camera;
  // The form leaves an arrow's states in sight too, unless they are far above or below its label.
  const clearOf = [typing?.ends?.from, typing?.ends?.to]
    .map((name) => (name !== undefined && placeOf(stateId(name))) || typedAt)
    .concat(typedAt)
    .filter(({ y }) => Math.abs(y - typedAt.y) * transform.k < 90)
    .map(({ y }) => transform.applyY(y));
  const curved = part?.type === 'arrow' && !typing && !drag ? part : undefined;
  const isTold = isActive && !!news.about && !typing;
  const own = curved && resting?.own[curved.index];
  const pointedAt = picture.states[picture.keys.indexOf(highlight ?? '')]?.id;

  return (
    <div
      class="diagram-editor"
      data-stale={machine.isStale || undefined}
      data-keyed={isKeyed || undefined}
    >
      <div class="canvas" ref={roomRef} data-choosing={!!choosing || undefined}>
        {isActive && <CanvasTools actions={actions} camera={camera} />}
        <svg
          ref={svg}
          class="drawing"
          aria-label={`Diagram of ${counted(picture.states.length, 'state')}`}
          {...(isActive ? controls : { role: 'img' })}
        >
          <g transform={transform.toString()}>
            {scenery && (
              <Parts
                scenery={scenery}
                isActive={isActive}
                selected={typedId ?? part?.id}
                pointedAt={pointedAt}
              />
            )}
            {loose && <LooseArrow {...loose} />}
            {/* Hidden, not removed: a finger's events go to the element that it first touched. */}
            <g visibility={drag || choosing || typing ? 'hidden' : undefined}>
              {scenery &&
                handled.map(
                  (one) =>
                    one && <Handles key={one.id} part={one} scenery={scenery} camera={camera} />,
                )}
            </g>
          </g>
        </svg>
        {isTold && (
          <p class="label-reading">
            {news.text}
            <Choices choices={news.choices} onChoose={actions.reread} />
          </p>
        )}
        {own && !isTold && (
          <button
            type="button"
            class="straighten"
            aria-keyshortcuts="R"
            onClick={() => {
              actions.curve(curved);
              focus(curved.id);
            }}
          >
            {own.bend ? 'Straighten' : 'Put it back'}
          </button>
        )}
        {typing && room && placeOf(typedId) && (
          <InPlaceForm
            key={typedId}
            typing={typing}
            typist={actions.typist}
            {...(typing.ends && labelHelp(subject))}
            beside={{
              x: transform.applyX(typedAt.x),
              clearOf,
              room,
              panDown: (pixels) => camera.panBy(0, pixels),
            }}
          />
        )}
      </div>
      {isActive && (
        <>
          <PartBar
            sketch={sketch}
            routine={routine}
            part={part}
            hint={typing?.ends && labelHint(subject)}
            actions={actions}
          />
          <p id={helpId} class="keys-help">
            {KEYS_HELP}
          </p>
          <p class={news.isError ? 'remarks is-wrong' : 'unseen'} role="status">
            {news.text}
          </p>
        </>
      )}
    </div>
  );
}
