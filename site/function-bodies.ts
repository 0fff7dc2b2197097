// Rewrites the functions of a WebAssembly module, and leaves every other byte as it is.
// The format: https://webassembly.github.io/spec/core/binary/modules.html

export interface Body {
  locals: Uint8Array;
  code: Uint8Array;
}

const HEADER_BYTES = 8;
const CODE_SECTION = 10;

/** A whole number in LEB128. Its last byte leaves the sign bit clear, so it reads as signed too. */
export const leb = (value: number): number[] =>
  value < 64 ? [value] : [(value & 127) | 128, ...leb(value >> 7)];

const sized = (bytes: Uint8Array): Buffer => Buffer.concat([Buffer.from(leb(bytes.length)), bytes]);

export function withBodies(
  module: Uint8Array,
  rewrite: (body: Body, index: number) => Uint8Array[],
): Buffer<ArrayBuffer> {
  let at = HEADER_BYTES;
  const number = (): number => {
    const byte = module[at++] ?? 0;
    return byte < 128 ? byte : (byte & 127) + 128 * number();
  };
  const endOfSized = (): number => number() + at;

  while (module[at++] !== CODE_SECTION) {
    at = endOfSized();
    if (at >= module.length) throw new Error('The module has no code.');
  }
  const before = module.subarray(0, at);
  const after = module.subarray(endOfSized());
  const bodies = Array.from({ length: number() }, (_, index) => {
    const [end, start] = [endOfSized(), at];
    for (let fields = 2 * number(); fields > 0; fields--) number(); // a count and a type for each
    const body = { locals: module.subarray(start, at), code: module.subarray(at, end) };
    at = end;
    return sized(Buffer.concat(rewrite(body, index)));
  });
  const section = Buffer.concat([Buffer.from(leb(bodies.length)), ...bodies]);
  return Buffer.concat([before, sized(section), after]);
}
