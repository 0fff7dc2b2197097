import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { METHODS, methodNamed } from '../../features/practice/working/methods.ts';
import { WorkingCard } from '../../features/practice/working/WorkingCard.tsx';
import { NotFound, PageTitle } from '../../kit/routes/PageTitle.tsx';
import { replaceRoute, type SectionProps } from '../../kit/routes/route.ts';
import { recall, remember } from '../../kit/routes/tab-state.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';

const LAST_METHOD = 'checked method';
const GROUPS = [...new Set(METHODS.map(({ group }) => group))];

function MethodMenu({ chosen }: { chosen: string }): JSX.Element {
  return (
    <label class="method-menu">
      <span class="field-label">What did you work out?</span>
      <select
        value={chosen}
        onChange={(event) => replaceRoute(`#/practice/check/${event.currentTarget.value}`)}
      >
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {METHODS.filter((method) => method.group === group).map(({ name, title }) => (
              <option key={name} value={name}>
                {withOwnSigns(title)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

export function CheckPage({ path: [name] }: SectionProps): JSX.Element {
  const method = name ? methodNamed(name) : (methodNamed(recall(LAST_METHOD)) ?? METHODS[0]);
  useEffect(() => remember(LAST_METHOD, method?.name), [method]);
  if (!method) return <NotFound />;
  const example = {
    id: `check/${method.name}`,
    title: method.title,
    op: 'check-working',
    inputs: [],
    options: { method: method.name },
  };
  return (
    <>
      <div class="column">
        <PageTitle text="Check my working" />
        <p>
          Type in a problem and what you wrote on paper. You are shown the first place where it goes
          wrong, and why. Your own names and your own order are fine, and so is half an answer.
        </p>
        <MethodMenu chosen={method.name} />
      </div>
      <div class="block wide">
        <WorkingCard
          key={example.id}
          example={example}
          heading={<span class="card-title">{withOwnSigns(method.title)}</span>}
        />
      </div>
    </>
  );
}
