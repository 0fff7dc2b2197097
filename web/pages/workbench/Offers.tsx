// The operations that suit the document, as the engine lists them.
import type { JSX } from 'preact';
import type { Offer } from '../../../wasm/index.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';

const GROUPS: Record<NonNullable<Offer['group']>, string> = {
  try: 'Try',
  ask: 'Ask',
  convert: 'Convert',
  simplify: 'Simplify',
  combine: 'Build on it',
};

const grouped = (offers: Offer[]): [string, Offer[]][] =>
  Object.entries(GROUPS)
    .map(([name, title]): [string, Offer[]] => [
      title,
      offers.filter(({ group }) => group === name),
    ])
    .filter(([, members]) => members.length);

interface Props {
  offers: Offer[];
  onChoose(op: string): void;
}

export function OfferButtons({ offers, onChoose }: Props): JSX.Element {
  return (
    <div class="offers">
      {grouped(offers).map(([title, members]) => (
        <fieldset key={title}>
          <legend class="field-label">{title}</legend>
          {members.map(({ op, label }) => (
            <button key={op} type="button" onClick={() => onChoose(op)}>
              {withOwnSigns(label)}
            </button>
          ))}
        </fieldset>
      ))}
    </div>
  );
}

/** The open operation stays in the menu even if an edit has made it unsuitable. */
export function OfferMenu(props: Props & { op: string; title: string }): JSX.Element {
  const { offers, op, title, onChoose } = props;
  return (
    <select
      aria-label="Operation"
      value={op}
      onChange={(event) => onChoose(event.currentTarget.value)}
    >
      {!offers.some((offer) => offer.op === op) && <option value={op}>{title}</option>}
      {grouped(offers).map(([group, members]) => (
        <optgroup key={group} label={group}>
          {members.map((offer) => (
            <option key={offer.op} value={offer.op}>
              {withOwnSigns(offer.label)}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
