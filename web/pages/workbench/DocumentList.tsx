// The workbench's front page: ways to begin, and the documents on this device.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Facts } from '../../../wasm/index.ts';
import { addressOf, create, goTo, listed } from '../../features/library/library.ts';
import type { Content, WorkDocument } from '../../kit/document/document.ts';
import { readTestWords } from '../../kit/document/test-words.ts';
import { useEngine } from '../../kit/engine/engine.ts';
import type { Kind } from '../../kit/kinds/kind.ts';
import { KINDS, kindOf } from '../../kit/kinds/kinds.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { signsFor } from '../../kit/settings/conventions.ts';
import { counted, dateAndTime } from '../../kit/wording.ts';
import { StorageTrouble } from './Banners.tsx';
import { DeletedDocuments } from './Deleted.tsx';
import { DocumentMenu } from './DocumentMenu.tsx';
import { openClipboard, pickFiles } from './files.ts';

/** "NFA with 3 states", from the facts of `parse`. */
function kindName(facts: Facts): string {
  const noun = kindOf(facts.kind).nounFor(facts);
  return facts.states ? `${noun} with ${counted(facts.states, 'state')}` : noun;
}

function Entry({ id, stored }: { id: string; stored: WorkDocument }): JSX.Element {
  const { name, text, alphabet, changed } = stored;
  const { good, problem } = useEngine(
    text.trim()
      ? { op: 'parse', inputs: [text], options: { alphabet }, output: 'facts' }
      : undefined,
  );
  const kind = problem || !text.trim() ? 'Unfinished' : good && kindName(good.reply.facts);
  return (
    <li>
      <a href={addressOf(id)}>
        <b>{name.trim() || 'Untitled'}</b>
        <span class="field-label">{[kind, dateAndTime(changed)].filter(Boolean).join(' · ')}</span>
      </a>
      <DocumentMenu id={id} stored={stored} label={`Actions for ${name}`} text="⋯" />
    </li>
  );
}

/** More would push the ways to begin out of sight. */
const RECENT = 4;

function Documents(): JSX.Element | null {
  const all = listed();
  const [whole, setWhole] = useState(false);
  if (!all.length) return null;
  const shown = whole || all.length === RECENT + 1 ? all : all.slice(0, RECENT);
  return (
    <>
      <h2>Your documents</h2>
      <ul class="bare-list documents" aria-label="Your documents">
        {shown.map(([id, stored]) => (
          <Entry key={id} id={id} stored={stored} />
        ))}
      </ul>
      {all.length > RECENT + 1 && (
        <button type="button" onClick={() => setWhole(!whole)}>
          {whole ? 'Show the latest only' : `Show all ${all.length}`}
        </button>
      )}
    </>
  );
}

/** A new document can begin as a blank of the kind, or as a small example of it. */
function Starter({ kind }: { kind: Kind }): JSX.Element {
  const { name, text, tests } = kind.example;
  const start = (title: string, content: Partial<Content>): void => {
    const view = kind.shownAs === 'diagram' ? 'diagram' : 'text';
    goTo(create(title, content, { build: kind.buildFor({}), view }));
  };
  return (
    <li>
      <button type="button" onClick={() => start(kind.title, {})}>
        {kind.title}
      </button>
      <button
        type="button"
        class="quiet"
        aria-label={`Example: ${name}`}
        onClick={() => start(name, { text: signsFor(text)(text), tests: readTestWords(tests) })}
      >
        <span>Example: </span>
        {name}
      </button>
    </li>
  );
}

export function DocumentList(): JSX.Element {
  return (
    <div class="column bench-home">
      <PageTitle text="Workbench" />
      <p class="lead">
        Draw or type a machine of your own, test it on words, and take it through any method, step
        by step. Your work is saved in this browser as you go.
      </p>
      <StorageTrouble />
      <Documents />
      <DeletedDocuments />
      <h2>Start something new</h2>
      <ul class="bare-list starters">
        {KINDS.map((kind) => (
          <Starter key={kind.name} kind={kind} />
        ))}
      </ul>
      <div class="actions bench-open">
        <button type="button" onClick={pickFiles}>
          Open a file…
        </button>
        <button type="button" onClick={openClipboard}>
          Paste
        </button>
        <span class="field-label">
          JFLAP, text, CSV, Graphviz, Mermaid or turingmachine.io. You can also drop it here.
        </span>
      </div>
    </div>
  );
}
