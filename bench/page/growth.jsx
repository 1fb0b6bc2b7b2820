// The page of bench/growth.mjs.
import '../../styles/index.css';
import '../../styles/table.css';
import { feeds, startFeed } from './liveFeed.js';
import { jobs } from './growthJobs.js';

let job;
let feed;

globalThis.bench = {
  list: () => ({ jobs: Object.entries(jobs).map(([name, [size]]) => ({ name, size })), feeds: Object.keys(feeds) }),
  prepare: async (name, size) => void (job = await jobs[name][1](size)),
  async run() {
    await job.run();
    void document.body.offsetHeight;
  },
  check() {
    if (!job.isDone()) throw new Error('The job has not had its outcome.');
  },
  mountFeed: async (name) => void (feed = await startFeed(feeds[name])),
  play: (seconds) => feed.play(seconds),
  checkFeed: () => feed.check(),
};
