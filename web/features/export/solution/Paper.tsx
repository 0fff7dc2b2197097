// A solution as a plain page: previewed in the dialog, and all that is printed while it shows.
import { Fragment, type JSX, render } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { RichText } from '../../../figure/scene/RichText.tsx';
import { plainText } from '../../../figure/scene/typeset.ts';
import { FigureSvg } from '../drawing/FigureSvg.tsx';
import { isTooLargeToRead } from '../drawing/figure.ts';
import { partsOf } from './table-parts.ts';
import type { Block, Exhibit, Grid, Solution } from './types.ts';
import '../../../figure/views/views.css';
import './paper.css';

function Table({ rows, style }: Grid): JSX.Element {
  const headings = style === 'table' ? 0 : rows.length - 1;
  const lines = rows.map((cells, row) => (
    <tr key={row}>
      {cells.map((cell, column) => {
        const Cell = style !== 'tape' && cell.length && (row === headings || !column) ? 'th' : 'td';
        return (
          <Cell key={column}>
            <RichText rich={cell} />
          </Cell>
        );
      })}
    </tr>
  ));
  return (
    <table class={`paper-${style}`}>
      {style === 'table' && <thead>{lines.shift()}</thead>}
      <tbody>{lines}</tbody>
    </table>
  );
}

/** A browser breaks a long table across pages, but cuts a wide one off. */
function Tables({ grid }: { grid: Grid }): JSX.Element {
  return (
    <>
      {partsOf(grid, Infinity).map((part, index) => (
        <Table key={index} {...part} />
      ))}
    </>
  );
}

function Body({ shown }: { shown: Exhibit }): JSX.Element {
  if (shown.form === 'grid') return <Tables grid={shown} />;
  if (shown.form === 'picture') {
    const { figure, table, title } = shown;
    return (
      <>
        <FigureSvg figure={figure} title={plainText(title) || 'Diagram'} />
        {table && isTooLargeToRead(figure) && <Tables grid={table} />}
      </>
    );
  }
  return (
    <div class="paper-lines">
      {shown.lines.map(({ lead, text, note }, index) => (
        <Fragment key={index}>
          <span>
            <RichText rich={lead} />
          </span>
          <span>
            <RichText rich={text} />{' '}
            {note.length > 0 && (
              <small>
                (<RichText rich={note} />)
              </small>
            )}
          </span>
        </Fragment>
      ))}
    </div>
  );
}

function Part({ block }: { block: Block }): JSX.Element {
  if (block.form === 'omission') return <p class="paper-cut">{block.text}</p>;
  if (block.form === 'paragraph') {
    return (
      <p>
        <RichText rich={block.text} />
      </p>
    );
  }
  if (block.form === 'steps') {
    return (
      <ol start={block.first}>
        {block.steps.map((step, index) => (
          <li key={index}>
            <RichText rich={step} />
          </li>
        ))}
      </ol>
    );
  }
  return (
    <figure>
      <figcaption>
        <RichText rich={block.title} />
      </figcaption>
      <Body shown={block} />
      {block.remark && <p class="paper-cut">{block.remark}</p>}
    </figure>
  );
}

function Page({ solution }: { solution: Solution }): JSX.Element {
  return (
    <article class="paper">
      <h3>{solution.title}</h3>
      {solution.sections.map(({ heading, blocks }, index) => (
        <section key={index}>
          {heading && <h4>{heading}</h4>}
          {blocks.map((block, number) => (
            <Part key={number} block={block} />
          ))}
        </section>
      ))}
    </article>
  );
}

export function Paper({ solution }: { solution: Solution }): JSX.Element {
  // A dialog prints only its first page, so a second copy stands outside the app.
  useLayoutEffect(() => {
    const printout = document.body.appendChild(document.createElement('div'));
    printout.className = 'printout';
    render(<Page solution={solution} />, printout);
    return (): void => {
      render(null, printout);
      printout.remove();
    };
  }, [solution]);
  return <Page solution={solution} />;
}
