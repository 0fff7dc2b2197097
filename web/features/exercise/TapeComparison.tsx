import type { JSX } from 'preact';
import type { Facts } from '../../../wasm/index.ts';

/** The engine parts cells with spaces only if some symbol is longer than a character. */
const cellsOf = (tape: string): string[] => (tape.includes(' ') ? tape.split(' ') : [...tape]);

interface RowProps {
  label: string;
  cells: string[];
  width: number;
  differsAt?(index: number): boolean;
}

function Row({ label, cells, width, differsAt }: RowProps): JSX.Element {
  return (
    <tr>
      <th scope="row">{label}</th>
      {Array.from({ length: width }, (_, index) => (
        <td key={index} class={differsAt?.(index) ? 'differs' : undefined}>
          {cells[index]}
        </td>
      ))}
    </tr>
  );
}

/** The tape that a function should leave, cell by cell above the one that the answer left. */
export function TapeComparison({ facts }: { facts: Facts }): JSX.Element | null {
  const { witness = '', expectedTape, actualTape } = facts;
  if (typeof expectedTape !== 'string') return null;
  const hasHalted = typeof actualTape === 'string';
  const [given, wanted] = [cellsOf(witness), cellsOf(expectedTape)];
  const left = hasHalted ? cellsOf(actualTape) : [];
  // A runaway answer may fill thousands of cells; a few past the right length make the point.
  const fitting = Math.max(given.length, wanted.length);
  const width = Math.max(fitting, Math.min(left.length, fitting + 20)) + 1;
  const shown = left.length > width ? [...left.slice(0, width - 1), '…'] : left;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long tape scrolls
    <div class="tape-comparison" tabIndex={0}>
      <table aria-label="Tapes">
        <tbody>
          <Row label="Input" cells={given} width={width} />
          <Row label="Expected" cells={wanted} width={width} />
          {hasHalted && (
            <Row
              label="Yours"
              cells={shown}
              width={width}
              differsAt={(index) => shown[index] !== wanted[index]}
            />
          )}
        </tbody>
      </table>
    </div>
  );
}
