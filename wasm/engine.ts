import type { Engine, Failure, Reply, Request } from './protocol/types.ts';
import { encodeRequest } from './request.ts';

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  allocate(size: number): number;
  release(pointer: number): void;
  call(strings: number, inputCount: number, optionCount: number): number;
}

/** The core aborts for one reason: the system gave it no more memory. */
class OutOfMemory extends Error {}

export const wholeModule = (): URL => new URL('./statewalk.wasm', import.meta.url);

export const imports: WebAssembly.Imports = {
  env: { emscripten_notify_memory_growth: (): void => {} },
  wasi_snapshot_preview1: {
    proc_exit: (): never => {
      throw new OutOfMemory();
    },
  },
};

export async function fetchModule(url: URL, cache?: RequestCache): Promise<BufferSource> {
  if (url.protocol === 'file:') {
    // Not an import, so that bundlers for the browser have nothing to resolve.
    return process.getBuiltinModule('node:fs/promises').readFile(url);
  }
  const response = await fetch(url, { cache });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${url.pathname}.`);
  const bytes = await response.arrayBuffer();
  if (new TextDecoder().decode(bytes.slice(0, 4)) === '\0asm') return bytes;
  throw new Error('The server sent something else, such as a sign-in page.');
}

export function start(instance: WebAssembly.Instance): Exports {
  const exports = instance.exports as unknown as Exports;
  exports._initialize();
  return exports;
}

export function callCore(core: Exports, request: Request): Reply {
  const encoded = encodeRequest(request);
  if ('error' in encoded) return encoded;
  const strings = core.allocate(encoded.bytes.length);
  new Uint8Array(core.memory.buffer).set(encoded.bytes, strings);
  const reply = core.call(strings, encoded.inputCount, encoded.optionCount);
  const memory = new Uint8Array(core.memory.buffer); // the call may have grown it
  const json = new TextDecoder().decode(memory.subarray(reply, memory.indexOf(0, reply)));
  core.release(reply);
  core.release(strings);
  return JSON.parse(json) as Reply;
}

function crashReply(cause: unknown): Failure {
  const error: Failure['error'] =
    cause instanceof OutOfMemory || cause instanceof RangeError
      ? { code: 'limit', message: 'This is too large: it passes the limit of memory.' }
      : { code: 'internal', message: `Statewalk broke on this input (${String(cause)}).` };
  return { ok: false, error };
}

export async function engineOf(bytes: BufferSource): Promise<Engine> {
  if (typeof WebAssembly === 'undefined') {
    throw new Error('This browser has WebAssembly turned off.');
  }
  const { module, instance } = await WebAssembly.instantiate(bytes, imports);
  let core: Exports | undefined = start(instance);
  return {
    call(request: Request): Reply {
      try {
        core ??= start(new WebAssembly.Instance(module, imports));
        return callCore(core, request);
      } catch (cause) {
        core = undefined; // its heap was left in mid-call
        return crashReply(cause);
      }
    },
  };
}

/** Loads the WebAssembly module. Rejects if it cannot be fetched or compiled. */
export const loadEngine = async (): Promise<Engine> => engineOf(await fetchModule(wholeModule()));
