import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts the `statewalk` command on a free port. It ends with this process at the latest. */
export async function serve(command = 'lib/cli/statewalk.js') {
  const server = spawn(process.execPath, [command, '--port', '0']);
  const stop = () => server.kill();
  process.on('exit', stop);
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));
  return { address, stop };
}
