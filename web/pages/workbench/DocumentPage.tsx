// One document: its editor and test words side by side, and under them what can be done with it.

import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ALPHABET, OptionField } from '../../features/editor/JobEditor.tsx';
import { ExportMenu } from '../../features/export/ExportMenu.tsx';
import { draftId } from '../../features/library/library.ts';
import type { Task } from '../../features/library/shelves.ts';
import { MachineEditor } from '../../features/machine-editor/MachineEditor.tsx';
import { ShareMenu } from '../../features/share/ShareMenu.tsx';
import { drawnOf, type WorkDocument } from '../../kit/document/document.ts';
import { useEngine } from '../../kit/engine/engine.ts';
import { BUILDS, kindOf } from '../../kit/kinds/kinds.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { OtherTab, StorageTrouble } from './Banners.tsx';
import { DocumentBar } from './DocumentBar.tsx';
import { selectName } from './DocumentMenu.tsx';
import { FileReading } from './FileReading.tsx';
import { OfferButtons } from './Offers.tsx';
import type { Session } from './session.ts';
import { TaskCard } from './TaskCard.tsx';
import { TestWords } from './TestWords.tsx';
import { useDesk } from './use-desk.ts';
import { useJob } from './use-job.ts';
import { useUndoKeys } from './use-undo-keys.ts';

interface Props {
  id: string;
  stored: WorkDocument;
  session: Session;
}

export function DocumentPage({ id, stored, session }: Props): JSX.Element {
  const { name, text, alphabet, tests } = stored;
  const [desk, change] = useDesk(id);
  const { task } = desk;
  const reading = useEngine(
    text.trim() ? { op: 'offers', inputs: [text], options: { alphabet } } : undefined,
  );
  const { kind = desk.build, offers = [] } = reading.good?.reply.facts ?? {};
  const { comparedBy, shownAs, hasTape } = kindOf(kind);
  const open = useJob(stored, desk, comparedBy === 'grade');
  useUndoKeys(session);

  // Counts the operations begun, so that each starts afresh and comes into sight.
  const [begun, setBegun] = useState(0);
  const methods = useRef<HTMLElement>(null);
  const fromMenu = useRef(false);
  const reveal = (): void => {
    const card = methods.current?.querySelector<HTMLElement>('.walkthrough');
    // On the card the arrow keys step through it; in its menu they must go on choosing.
    const inMenu = fromMenu.current && card?.querySelector('select');
    (inMenu || card || methods.current)?.focus({ preventScroll: true });
    fromMenu.current = false;
    (card ?? methods.current)?.scrollIntoView();
  };
  useEffect(() => {
    if (begun) reveal();
  }, [begun]);
  useEffect(() => {
    if (!desk.arrival || (desk.arrival === 'task' && !open)) return;
    (desk.arrival === 'task' ? reveal : selectName)();
    change({ arrival: undefined });
  }, [!open]);
  const begin = (next: Task | undefined): void => {
    fromMenu.current = document.activeElement instanceof HTMLSelectElement;
    change({ task: next });
    setBegun(begun + 1);
  };
  const choose = (op: string | undefined): void => {
    const chosen = desk.chosen?.[op ?? ''];
    const word = task?.options.word ?? (chosen ? undefined : tests[0]?.word);
    const { needsWord } = offers.find((offer) => offer.op === op) ?? {};
    begin(op ? { op, options: { ...chosen, ...(needsWord && word && { word }) } } : undefined);
  };
  const watch = (word: string): void =>
    begin({ op: offers.find(({ needsWord }) => needsWord)?.op ?? 'run', options: { word } });
  const changeTask = (changes: Partial<Task>): void =>
    change((now) => ({ task: now.task && { ...now.task, ...changes } }));

  // A machine's own text can state its alphabet. One that came with the document must show, though.
  const hadAlphabet = useRef(false);
  hadAlphabet.current ||= alphabet !== '';
  const hasAlphabetField = shownAs !== 'diagram' || hadAlphabet.current;

  const drawn = drawnOf(stored);
  return (
    <div class="bench">
      <DocumentBar
        id={id}
        stored={stored}
        session={session}
        below={{ label: withOwnSigns(open?.operation.title ?? 'Methods'), go: reveal }}
      >
        <ExportMenu name={name} drawn={drawn} alphabet={alphabet} job={open?.job} />
        <ShareMenu
          draftId={draftId(id, 'exercise')}
          name={name}
          drawn={drawn}
          job={open?.job}
          step={task?.step}
          tests={tests}
          alphabet={alphabet || undefined}
        />
      </DocumentBar>
      <StorageTrouble stored={stored} />
      <OtherTab news={session.news} />
      <FileReading
        desk={desk}
        stored={stored}
        onTake={(other) => session.edit(other)}
        onDesk={change}
      />
      <div class="bench-work">
        <section class="card bench-editor" aria-label="Document">
          <MachineEditor
            value={drawn}
            onChange={(value, edit) => {
              session.edit(value, edit);
              // A PDA's chosen branch names its moves by number.
              if (task?.options.picks) changeTask({ options: { ...task.options, picks: '' } });
            }}
            view={desk.view ?? 'diagram'}
            onViewChange={(view) => change({ view })}
            unfinished={desk.unfinished}
            onUnfinished={(unfinished) => change({ unfinished })}
            role={open?.job.inputs.length === 2 ? { ...open.job, input: open.ownInput } : undefined}
            showsPicture
            alphabet={alphabet}
            build={desk.build}
            placeholder={BUILDS.get(desk.build ?? '')?.placeholder}
          />
          {hasAlphabetField && (
            <OptionField
              option={ALPHABET}
              value={alphabet}
              onChange={(value) => session.edit({ alphabet: value }, 'alphabet')}
            />
          )}
        </section>
        <TestWords
          content={stored}
          hasTape={hasTape}
          entry={desk.entry ?? ''}
          onEntry={(entry) => change({ entry })}
          onChange={(changed, edit) => session.edit({ tests: changed }, edit)}
          before={session.previous?.tests}
          onWatch={watch}
        />
      </div>
      <section ref={methods} class="bench-methods" tabIndex={-1} aria-labelledby="methods-title">
        <h2 id="methods-title">Work on it, step by step</h2>
        {task && open ? (
          <TaskCard
            key={begun}
            {...{ id, stored, session, kind, offers, desk, task, open }}
            onDesk={change}
            onTask={changeTask}
            onChoose={choose}
            onWatch={watch}
          />
        ) : offers.length ? (
          <OfferButtons offers={offers} onChoose={choose} />
        ) : (
          <p class="field-label">
            The methods that suit your document appear here once it can be read.
          </p>
        )}
      </section>
    </div>
  );
}
