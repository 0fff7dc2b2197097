import { button, expect, test } from './support.js';

test('a simplification must be short, and a minimal DFA minimal', async ({ open }) => {
  const verdictOn = async (card, answer) => {
    await card.getByLabel('Your answer').fill(answer);
    await button(card, 'Check').click();
    return card.locator('.verdict');
  };
  const simplify = await open('regular-expressions/simplify-shared-factor');
  await expect(await verdictOn(simplify, 'ba+bab*b')).toContainText(/✗.*can be shorter/);
  await expect(await verdictOn(simplify, 'bab*')).toContainText('✓');

  const minimise = await open('expression-to-nfa/minimal-dfa-for-starred-pairs');
  await button(minimise, 'Text').click();
  const rows = 'a b\n-> A B C\n* B - A\n';
  await expect(await verdictOn(minimise, `${rows}C D -\nD B C`)).toContainText(/✗.*not minimal/);
  await expect(await verdictOn(minimise, `${rows}C A -`)).toContainText('✓');
});
