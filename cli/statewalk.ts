#!/usr/bin/env node
// Serves the built site on loopback.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import compression from '@polka/compression';
import sirv from 'sirv';

const HOST = '127.0.0.1';
// Browsers keep the offline copy and the settings per port, so the usual one is fixed.
const USUAL_PORT = 4280;
const USAGE = 'Usage: statewalk [--port N]';

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

function requestedPort(): number | undefined {
  try {
    const { values } = parseArgs({
      options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    if (values.port === undefined) return undefined;
    if (/^\d+$/.test(values.port) && Number(values.port) < 65536) return Number(values.port);
    throw new Error(`The port must be a number from 0 to 65535, not “${values.port}”.`);
  } catch (cause) {
    return quit(`${(cause as Error).message}\n${USAGE}`);
  }
}

const requested = requestedPort();
// `dev` looks files up on each request, so that a rebuild shows without a restart.
const files = sirv(fileURLToPath(new URL('../../dist', import.meta.url)), {
  dev: true,
  etag: true,
});
// As a good static host does, so that a throttled browser shows what students would see.
const compress = compression({ level: 6, mimes: /text|javascript|json|xml|wasm/ });
const server = createServer((request, response) =>
  compress(request, response, () => files(request, response)),
);
server.on('listening', () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Statewalk is at http://${HOST}:${port}/  (Ctrl+C stops it)`);
});
server.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE') quit(`Cannot serve: ${error.message}`);
  if (requested !== undefined) quit(`Port ${requested} is in use. Choose another with --port.`);
  server.listen(0, HOST);
});
server.listen(requested ?? USUAL_PORT, HOST);
