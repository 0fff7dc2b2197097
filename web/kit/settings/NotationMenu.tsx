import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CONVENTIONS, chooseConvention, conventions } from './conventions.ts';
import { MenuButton } from './MenuButton.tsx';
import './settings.css';

export function NotationMenu(): JSX.Element {
  const [kept, setKept] = useState(true);
  return (
    <MenuButton label="Notation" class="notation-menu">
      <p>Write things the way your course does.</p>
      {CONVENTIONS.map(({ name, label, choices }) => (
        <fieldset key={name}>
          <legend>{label}</legend>
          {Object.entries(choices).map(([value, shown]) => (
            <label key={value}>
              <input
                type="radio"
                name={name}
                checked={conventions.value[name] === value}
                onChange={() => setKept(chooseConvention(name, value))}
              />
              {shown}
            </label>
          ))}
        </fieldset>
      ))}
      {!kept && <p role="status">This browser cannot save it, so it lasts for this visit.</p>}
    </MenuButton>
  );
}
