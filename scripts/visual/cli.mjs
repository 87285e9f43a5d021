import { isPinnedBrowser } from './browser.mjs';
import { runCommand, showProgress, userPath } from './command.mjs';
import { compare } from './compare.mjs';
import { BASELINES } from './paths.mjs';
import { openStore } from './store.mjs';
import { openStorybook, selector } from './storybook.mjs';

const usage = `Usage: npm run test:visual -- [filter…] [options]

  filter             Part of a story id, such as primitives-bubble. With = before it, a whole id.
  --accept           Make what is found the baselines.
  --storybook <dir>  Use a Storybook that is already built.
  --baselines <dir>  Keep the baselines there, and not in test/visual.`;
const options = { accept: { type: 'boolean' }, baselines: { type: 'string' } };

const ELSEWHERE = 'baselines need the pinned Chromium, which runs on Linux x64 with CHROME_PATH unset';
const isCi = !['', '0', 'false'].includes(process.env.CI ?? '');

function print({ shots, failures, stories, compared, recaptured, unsteady, isSkipped }, seconds) {
  for (const { status, name, pixels } of shots.toSorted((a, b) => a.name.localeCompare(b.name))) {
    console.info(`${status.padEnd(8)}${name}${pixels ? ` (${pixels} px)` : ''}`);
  }
  for (const { storyId, message } of failures)
    console.error(`failed  ${storyId}\n${message.replace(/^/gm, '        ')}`);

  const count = (wanted) => `${shots.filter(({ status }) => status === wanted).length} ${wanted}`;
  if (isSkipped) {
    console.info(
      `Played ${stories} stories, ${failures.length} failed. PIXEL COMPARISON SKIPPED: ${ELSEWHERE}.`,
    );
    return;
  }
  const counts = [...['changed', 'new', 'removed'].map(count), `${failures.length} failed`].join(', ');
  console.info(`${compared} pictures of ${stories} stories in ${seconds} s: ${counts}.`);
  console.info(`Stories captured again on a fresh page: ${recaptured}.`);
  if (unsteady.length) console.info(`These came out differently there: ${unsteady.join(', ')}`);
}

await runCommand({ usage, options }, async (flags, filters) => {
  if (flags.accept && !isPinnedBrowser()) throw new Error(`Cannot accept: ${ELSEWHERE}.`);
  if (isCi && !isPinnedBrowser()) throw new Error(`Cannot skip the pixel comparison in CI: ${ELSEWHERE}.`);
  if (!flags.storybook) console.info('Building the stories…');
  const store = openStore(userPath(flags.baselines) ?? BASELINES);
  const storybook = await openStorybook(userPath(flags.storybook));
  const isSelected = selector(filters);
  const started = Date.now();
  // The panel in Storybook runs this same command, and follows it through messages.
  const onProgress = process.send ? (progress) => process.send(progress) : showProgress;
  const run = await compare({ storybook, store, isSelected, onProgress }).finally(storybook.close);

  store.record(run, isSelected);
  print(run, Math.round((Date.now() - started) / 1000));
  if (run.shots.length && flags.accept) {
    store.accept(run.shots.map(({ name }) => name));
    console.info(`Accepted ${run.shots.length}.`);
  } else if (run.shots.length) {
    console.info('Review them in the Visual review panel of `npm start`, or take them all with --accept.');
  }
  return !run.failures.length && (flags.accept || !run.shots.length);
});
