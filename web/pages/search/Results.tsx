import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Entry, UNION_MARK } from '../../features/search/entry.ts';
import { search } from '../../features/search/search.ts';
import { cutAt, snippetOf } from '../../features/search/snippet.ts';
import { useTabState } from '../../kit/routes/tab-state.ts';
import { conventions, withOwnSigns } from '../../kit/settings/conventions.ts';
import { counted } from '../../kit/wording.ts';

const AT_A_TIME = 12;

function Marked({ text, words }: { text: string; words: Set<string> }): JSX.Element {
  const own = withOwnSigns(text).replaceAll(UNION_MARK, conventions.value.unionSign);
  return (
    <>{cutAt(own, words).map((piece, at) => (at % 2 ? <mark key={at}>{piece}</mark> : piece))}</>
  );
}

function Result({ entry, words }: { entry: Entry; words: Set<string> }): JSX.Element {
  const { kind, title, within, text, link } = entry;
  return (
    <li>
      <a href={link}>
        <Marked text={title} words={words} />
        <small>{withOwnSigns(within ? `${kind} · ${within}` : kind)}</small>
      </a>
      <span>
        <Marked text={snippetOf(text, words)} words={words} />
      </span>
    </li>
  );
}

export function Results({ query }: { query: string }): JSX.Element {
  const { entries, words, corrected, isPartial } = useMemo(() => search(query), [query]);
  const [shown, setShown] = useTabState(`results/${query}`, AT_A_TIME);
  const tally = [
    counted(entries.length, 'result'),
    ...corrected.map(([typed, taken]) => `taking “${typed}” for “${taken}”`),
    ...(isPartial ? ['none with all the words'] : []),
  ].join(', ');
  return (
    <>
      <p class="field-label" role="status">
        {query.trim() && (entries.length ? tally : 'Nothing found. Try another name for it.')}
      </p>
      <ol class="bare-list contents" aria-label="Results">
        {entries.slice(0, shown).map((entry) => (
          <Result key={entry.link} entry={entry} words={words} />
        ))}
      </ol>
      {entries.length > shown && (
        <button type="button" onClick={() => setShown(shown + 2 * AT_A_TIME)}>
          Show more
        </button>
      )}
    </>
  );
}
