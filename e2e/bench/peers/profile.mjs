const LINES = 18;

/** Starts a CPU profile. The function it gives ends it, and prints the functions with the most time of their own. */
export async function startProfile(devtools, title) {
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  await devtools.send('Profiler.start');
  return async () => {
    const { nodes, samples, timeDeltas } = (await devtools.send('Profiler.stop')).profile;
    const names = new Map(
      nodes.map(({ id, callFrame }) => [id, `${callFrame.functionName}:${callFrame.lineNumber + 1}`]),
    );
    const times = new Map();
    samples.forEach((id, at) => times.set(names.get(id), (times.get(names.get(id)) ?? 0) + timeDeltas[at]));
    const largest = [...times].sort((a, b) => b[1] - a[1]).slice(0, LINES);
    console.error(
      `${title}: ${largest.map(([name, time]) => `${name} ${(time / 1000).toFixed(1)}`).join(', ')}\n`,
    );
  };
}
