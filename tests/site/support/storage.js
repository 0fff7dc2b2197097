import { vi } from 'vitest';

/** As in a browser, the items are its only enumerable properties. `room` is in characters. */
export function stubStorage({ room = Infinity, ...methods } = {}) {
  const usual = {
    getItem(key) {
      return this[key] ?? null;
    },
    setItem(key, value) {
      if (Object.values({ ...this, [key]: value }).join('').length > room)
        throw new DOMException('', 'QuotaExceededError');
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  };
  vi.stubGlobal('localStorage', Object.create({ ...usual, ...methods }));
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('history', { state: { visit: 'first' } });
  vi.stubGlobal('location', { hash: '#/practice' });
}
