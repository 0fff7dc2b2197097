// The walk in WebKitGTK, which has Safari's engine, over plain WebDriver: `npm run test:webkit`.
// Playwright drives only a build of its own. This needs a display and a session bus.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { until, walk } from './walk.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const port = await freePort();
const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
  stdio: 'ignore',
  // Drawing through a GPU that is only emulated is slow.
  env: {
    ...process.env,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
    WEBKIT_A11Y_BUS_ADDRESS: '',
  },
});
process.on('exit', () => driver.kill());

async function send(method, path, body) {
  const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
    method,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(90_000),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
  return value;
}

await until('the driver', () => send('GET', 'status'));
const { sessionId } = await send('POST', 'session', { capabilities: {} });
const command = (path, body = {}) => send('POST', `session/${sessionId}/${path}`, body);
const evaluate = (work, ...args) =>
  command('execute/sync', { script: `return (${work})(...arguments)`, args });

async function actOn(selector, action, body) {
  const element = await command('element', { using: 'css selector', value: selector });
  await command(`element/${Object.values(element)[0]}/${action}`, body);
}

/** The driver has no console to read, so the page keeps its own errors. */
function keepErrors() {
  const keep = (error) => {
    sessionStorage.errors = `${sessionStorage.errors ?? ''}${error}\n`;
  };
  console.error = keep;
  addEventListener('error', ({ message }) => keep(message));
  addEventListener('unhandledrejection', ({ reason }) => keep(reason));
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => keep(violatedDirective));
}

function takeErrors() {
  const { errors = '' } = sessionStorage;
  sessionStorage.removeItem('errors');
  return errors.split('\n').filter(Boolean);
}

await walk({
  goto: (url) => command('url', { url }).then(() => evaluate(keepErrors)),
  reload: () => command('refresh').then(() => evaluate(keepErrors)),
  resize: (width, height) => command('window/rect', { width, height }),
  evaluate,
  click: (selector) => actOn(selector, 'click'),
  type: (selector, text) => actOn(selector, 'value', { text: text.replaceAll('\n', '\uE007') }),
  complaints: () => evaluate(takeErrors),
  close: () => send('DELETE', `session/${sessionId}`).finally(() => driver.kill()),
});
