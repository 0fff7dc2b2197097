import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  label: string;
  content: string | Blob;
  primary?: boolean;
}

function copy(content: string | Blob): Promise<void> {
  return typeof content === 'string'
    ? navigator.clipboard.writeText(content)
    : navigator.clipboard.write([new ClipboardItem({ [content.type]: content })]);
}

/** The button, and after it a word on how it went. */
export function CopyButton({ label, content, primary }: Props): JSX.Element {
  const [last, setLast] = useState<{ content: string | Blob; copied: boolean }>();
  const press = async (): Promise<void> => {
    try {
      await copy(content);
      setLast({ content, copied: true });
    } catch {
      setLast({ content, copied: false }); // there is no clipboard on a plain http:// site
    }
  };
  const remedy = typeof content === 'string' ? 'Select the text and copy it' : 'Download it';
  return (
    <>
      <button type="button" class={primary ? 'primary' : undefined} onClick={press}>
        {label}
      </button>
      <span role="status" class={last?.copied ? 'is-right' : 'is-wrong'}>
        {last?.content === content &&
          (last.copied ? '✓ Copied' : `The browser would not copy it. ${remedy} instead.`)}
      </span>
    </>
  );
}
