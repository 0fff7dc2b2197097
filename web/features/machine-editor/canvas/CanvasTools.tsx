import type { JSX } from 'preact';
import type { Actions } from './use-actions.ts';
import type { Camera } from './use-camera.ts';

export function CanvasTools(props: { actions: Actions; camera: Camera }): JSX.Element {
  const { actions, camera } = props;
  const tool = (text: string, onClick: () => void, label?: string): JSX.Element => (
    <button type="button" class="quiet" aria-label={label} onClick={onClick}>
      {text}
    </button>
  );
  return (
    <div class="canvas-tools">
      <button
        type="button"
        aria-keyshortcuts="N"
        title="Key: N, or double-click an empty spot"
        onClick={() => void actions.addState()}
      >
        Add state
      </button>
      {tool('Tidy', actions.tidy)}
      {tool('Fit', camera.fit)}
      {tool('−', () => camera.zoomBy(0.8), 'Zoom out')}
      {tool('+', () => camera.zoomBy(1.25), 'Zoom in')}
    </div>
  );
}
