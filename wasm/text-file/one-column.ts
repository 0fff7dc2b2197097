const ONLY_CELL = /^(?:"((?:[^"]|"")*)"|([^",;\t]*))[,;\t]*$/;

/**
 * Rules that were typed down one column of a spreadsheet, without the quotes and empty cells that
 * saving added. A table is left as it is: the engine reads those, since they are pasted too.
 */
export function withoutColumn(text: string): string {
  if (text.length > 1 << 20) return text;
  const cells = text
    .replace(/^sep=.\n/, '')
    .split('\n')
    .map((line) => ONLY_CELL.exec(line));
  if (cells.includes(null)) return text;
  return cells.map((cell) => cell?.[1]?.replaceAll('""', '"') ?? cell?.[2]).join('\n');
}
