export const startProfile = ({ cdp }) => cdp.send('Profiler.enable').then(() => cdp.send('Profiler.start'));

/** Prints the functions with the most self time. */
export async function printProfile(page, heading) {
  const { nodes, samples } = (await page.cdp.send('Profiler.stop')).profile;
  const labels = new Map(nodes.map(({ id, callFrame: at }) => [id, at.functionName || `(line ${at.lineNumber + 1})`]));
  const busy = samples.map((id) => labels.get(id)).filter((label) => !/^\((idle|program)\)/.test(label));
  const counts = new Map();
  for (const label of busy) counts.set(label, (counts.get(label) ?? 0) + 1);
  const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 8);
  console.error(
    `${heading}: ${top.map(([label, n]) => `${label} ${Math.round((100 * n) / busy.length)}%`).join(', ')}`,
  );
}
