import { signal } from '@preact/signals';

const lessonOfBlock = signal<Map<string, string>>();

/**
 * The lesson that holds a block today, which may not be the one in an old address or record. It is
 * undefined until the list of blocks, which the first call asks for, is in.
 */
export function lessonHolding(block: string | undefined): string | undefined {
  if (!block) return undefined;
  if (!lessonOfBlock.value) {
    import('virtual:blocks').then(
      (list) => {
        lessonOfBlock.value = list.lessonOfBlock;
      },
      () => undefined, // the old lesson will do
    );
  }
  return lessonOfBlock.value?.get(block);
}

export function lessonOfLink(link: string): string | undefined {
  const [, page, lesson, block] = link.split('/');
  return page === 'lesson' ? (lessonHolding(block) ?? lesson) : undefined;
}
