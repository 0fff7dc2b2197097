import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { VERBATIM } from '../editor/fields.ts';
import { SymbolKeys } from '../editor/SymbolKeys.tsx';
import { conventions } from '../settings/conventions.ts';
import { type Grid, type GridRow, withNewRow } from './grid.ts';

interface Props {
  grid: Grid;
  /** The row and column of an error. */
  wrong?: [number, number];
  onChange(grid: Grid): void;
}

export function GridEditor({ grid, wrong, onChange }: Props): JSX.Element {
  const startGroup = useId();
  const lastField = useRef<HTMLInputElement | null>(null);
  const heading = (symbol: string): string => symbol || conventions.value.emptyWord;
  const change = (index: number, row: GridRow): void =>
    onChange({ ...grid, rows: grid.rows.with(index, row) });
  const remove = (index: number): void =>
    onChange({
      ...grid,
      rows: grid.rows.toSpliced(index, 1),
      start: index === grid.start ? 0 : grid.start - Number(index < grid.start),
    });

  const field = (index: number, column: number, row: GridRow, label: string): JSX.Element => (
    <input
      type="text"
      aria-label={label}
      aria-invalid={wrong?.[0] === index && wrong[1] === column}
      value={row.cells[column] ?? row.name}
      onFocus={({ currentTarget }) => {
        lastField.current = currentTarget;
      }}
      onInput={({ currentTarget: { value } }) =>
        change(
          index,
          column < 0 ? { ...row, name: value } : { ...row, cells: row.cells.with(column, value) },
        )
      }
      {...VERBATIM}
    />
  );

  return (
    <div class="grid-editor">
      <div class="grid-scroll">
        <table>
          <thead>
            <tr>
              <th scope="col">start</th>
              <th scope="col">accept</th>
              <th scope="col">state</th>
              {grid.symbols.map((symbol) => (
                <th key={symbol} scope="col" class="symbol">
                  {heading(symbol)}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {grid.rows.map((row, index) => (
              <tr key={index}>
                <td>
                  <input
                    type="radio"
                    name={startGroup}
                    aria-label={`${row.name} is the start`}
                    checked={index === grid.start}
                    onChange={() => onChange({ ...grid, start: index })}
                  />
                </td>
                <td>
                  <input
                    type="checkbox"
                    aria-label={`${row.name} accepts`}
                    checked={row.accept}
                    onChange={() => change(index, { ...row, accept: !row.accept })}
                  />
                </td>
                <td class="state-name">{field(index, -1, row, `Name of state ${index + 1}`)}</td>
                {grid.symbols.map((symbol, column) => (
                  <td key={symbol}>
                    {field(index, column, row, `${row.name} on ${heading(symbol)}`)}
                  </td>
                ))}
                <td>
                  {grid.rows.length > 1 && (
                    <button
                      type="button"
                      class="quiet"
                      aria-label={`Remove ${row.name}`}
                      onClick={() => remove(index)}
                    >
                      ×
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="grid-tools">
        <button type="button" onClick={() => onChange(withNewRow(grid))}>
          Add a state
        </button>
        <SymbolKeys
          keys={[...new Set(grid.rows.map(({ name }) => name).filter(Boolean)), ',']}
          field={lastField}
        />
      </div>
    </div>
  );
}
