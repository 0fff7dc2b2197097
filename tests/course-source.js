// The engine and the course from their sources, for scripts that run outside Vitest.
import { instance } from '@viz-js/viz';
import { runnerImport } from 'vite';

const importSource = async (path) => (await runnerImport(path)).module;
const { compileCourse } = await importSource('./site/course.ts');

export const engine = await (await importSource('./wasm/index.ts')).loadEngine();

/** Every request that the build makes for a block of a lesson. */
export async function lessonRequests() {
  const requests = [];
  const call = (request) => {
    const { op, inputs, options } = request;
    requests.push({ op, inputs, options });
    return engine.call(request);
  };
  compileCourse({ engine: { call }, viz: await instance() }, 'lessons');
  return requests;
}
