// A script of its own, in old syntax, so that it runs where the page's code does not. It says why.

declare const NEEDED: string;

function isTooOld(): boolean {
  try {
    /(?<=a)/; // Safari 16.4
    return !(
      CSS.supports('grid-template-columns', 'subgrid') && // Chrome 117
      CSS.supports('selector(:has(*))') // Firefox 121
    );
  } catch {
    return true;
  }
}

function say(text: string): void {
  const message = document.createElement('p');
  message.setAttribute('role', 'alert');
  message.style.cssText = 'max-width:41rem;margin:2rem auto;padding:0 1rem';
  message.textContent = text;
  document.body.insertBefore(message, document.body.firstChild);
}

addEventListener('load', () => {
  if (isTooOld()) say(`This browser is too old for Statewalk, which needs ${NEEDED}, or later.`);
  else if (!document.querySelector('main'))
    say('Statewalk could not be loaded. Reload the page to try again.');
});
