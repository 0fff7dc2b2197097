import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { CopyButton } from '../../kit/controls/CopyButton.tsx';
import { linkTo } from '../../kit/routes/link.ts';
import { numberText } from '../../kit/wording.ts';
import { type Shared, writeSharedLink } from './link.ts';

/** The shortest limit on a message among the common chat apps. */
const SAFE_LENGTH = 2000;

export function LinkBox({ shared }: { shared: Shared }): JSX.Element {
  const written = useMemo(() => writeSharedLink(shared), [JSON.stringify(shared)]);
  if (!written.ok) {
    return (
      <p class="is-wrong" role="alert">
        {written.error.message}
      </p>
    );
  }
  const url = linkTo(`#/workbench/shared/${written.data}`);
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  return (
    <>
      <textarea
        readOnly
        rows={2}
        class="link-text"
        aria-label="Link"
        value={url}
        onFocus={(event) => event.currentTarget.select()}
      />
      {url.length > SAFE_LENGTH && (
        <p class="send-warning">
          This link has {numberText(url.length)} characters, and some chat apps stop at{' '}
          {numberText(SAFE_LENGTH)}. Put it in an email or on a page, or send a file.
        </p>
      )}
      <div class="send-row">
        {'share' in navigator && (
          // Closing the system's sheet rejects, and needs no answer.
          <button type="button" onClick={() => navigator.share({ url }).catch(() => {})}>
            Send…
          </button>
        )}
        <CopyButton label="Copy link" content={url} primary />
        <a class="link-trial" href={url} target="_blank" rel="noopener">
          Try it in a new tab
        </a>
      </div>
      {isLocal && (
        <p class="send-note">
          Statewalk is running on this computer, so the link opens only for people who run it at the
          same address.
        </p>
      )}
    </>
  );
}
