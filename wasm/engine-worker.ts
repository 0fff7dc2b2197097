// Its first message is the module's bytes, or else why they could not be fetched.
import { serve } from './background.ts';
import { engineOf } from './engine.ts';

void serve(self, async () => {
  const { data } = await new Promise<MessageEvent<ArrayBuffer | string>>((resolve) => {
    self.onmessage = resolve;
  });
  if (typeof data === 'string') throw new Error(data);
  return (await engineOf(data)).call;
});
