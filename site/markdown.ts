// A lesson's prose, from Markdown to HTML.
import { tex } from '@mdit/plugin-tex';
import MarkdownIt, { type Token } from 'markdown-it';
import temml from 'temml';

/** Only the writer can tell a union's + from arithmetic's. `Prose` puts the reader's sign in. */
const UNION = 'class="union">+';
const STAND_IN = '⊞';

function mathHtml(source: string, displayMode: boolean): string {
  const macros = { '\\union': `\\mathbin{${STAND_IN}}` };
  return temml
    .renderToString(source, { displayMode, macros, throwOnError: true })
    .replace(new RegExp(`>${STAND_IN}[^<]*`, 'g'), ` stretchy="false" ${UNION}`);
}

export const markdown = new MarkdownIt({ typographer: true }).use(tex, {
  render: (source: string, displayMode: boolean): string => {
    const math = mathHtml(source, displayMode);
    return displayMode ? `<div class="display-math" tabindex="0">${math}</div>` : math;
  },
});
markdown.disable('replacements'); // (c) and (r) are expressions here

const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;

function expressionHtml(source: string): string {
  return escapeHtml(source).replace(/\^(\+|\w+)|\+/g, (_, raised: string | undefined) =>
    raised ? `<sup>${raised}</sup>` : `<span ${UNION}</span>`,
  );
}

rules.code_inline = (tokens, index): string => {
  const content = tokens[index]?.content ?? '';
  return content.startsWith('re:')
    ? `<code class="formula">${expressionHtml(content.slice(3))}</code>`
    : `<code>${escapeHtml(content)}</code>`;
};
rules.table_open = (): string => '<div class="prose-table" tabindex="0"><table>';
rules.table_close = (): string => '</table></div>';
rules.fence = (tokens, index): string => {
  const { info = '', content = '' } = tokens[index] ?? {};
  return `<pre tabindex="0">${(info.trim() === 're' ? expressionHtml : escapeHtml)(content)}</pre>`;
};

function foldProofs(html: string): string {
  return html.replace(
    /<blockquote>\s*<p><strong>((?:Proof|Answer|How to).*?)\.?<\/strong>\s*(.*?)<\/blockquote>/gs,
    '<details><summary>$1</summary><p>$2</details>',
  );
}

/** The policy forbids style attributes, so the page applies these itself. */
const deferStyles = (html: string): string =>
  html.replace(/(<[a-z]+\b[^<>]*?) style=/g, '$1 data-style=');

/** A browser may break the line on either side of a formula, even before a comma. */
const glueFormulas = (html: string): string =>
  html.replace(/([(“]?<math>(?:(?!<\/math>).)*<\/math>)([^\s<&]*)/gs, (all, formula, after) =>
    after || formula[0] !== '<' ? `<span class="unbroken">${all}</span>` : all,
  );

const finish = (html: string): string => deferStyles(glueFormulas(html));

export const proseHtml = (tokens: Token[]): string =>
  finish(foldProofs(markdown.renderer.render(tokens, markdown.options, {})));

export const inlineHtml = (source: string): string => finish(markdown.renderInline(source));
