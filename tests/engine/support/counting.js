export const count = (word, symbol) => word.split(symbol).length - 1;

export const isPrime = (n) => n > 1 && [...Array(n).keys()].every((d) => d < 2 || n % d);
