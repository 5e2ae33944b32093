// What the worker has told us. The live stream says which partitions have news, and only those are fetched again.
import { get, messageOf } from '../lib/api.js';
import { toast } from '../lib/parts.js';
import { count, partitionName } from '../lib/words.js';
import { modelOf, partitionKey } from './model.js';
import { redraw } from './updates.js';

export const data = {
  /** @type {Session} */
  session: { signedIn: false, keysSet: false, canWrite: false },
  /** @type {Status | null} Null until the first plans have loaded. */
  status: null,
  model: modelOf([]),
  /** @type {ListedVersion[]} Newest first. */
  versions: [],
  /** @type {Version | null} The newest version, unless the reader has dismissed it. */
  news: null,
  /** @type {Held[]} The most urgent first. */
  held: [],
  connected: false,
  /** @type {string | null} */
  error: null,
};

/** @type {Map<string, { stamp: string, plan: Plan }>} */
const loaded = new Map();

/** @type {Status | null} */
let wanted = null;
let busy = false;

/** @type {(partition: Partition) => Record<string, string>} */
export const queryOf = partition => ({ auditType: partition.auditType, region: partition.region });

/** @type {(version: Partition & { version: number }) => string} */
export const versionKey = version => `${partitionKey(version)}/${version.version}`;

/** @type {(version: Partition & { version: number }) => boolean} */
export const isHeld = version => data.held.some(held => partitionKey(held) === partitionKey(version) && version.version > held.releasedVersion);

/**
 * Catches up with the worker, one round at a time. Statuses that arrive meanwhile collapse into the last.
 * @param {Status} status
 * @returns {Promise<void>}
 */
export async function catchUp(status) {
  wanted = status;
  if (busy) return;
  busy = true;
  while (wanted) {
    const next = /** @type {Status} */ (wanted);
    wanted = null;
    try {
      await load(next);
      data.error = null;
    } catch (error) {
      data.error = messageOf(error);
      await new Promise(resolve => setTimeout(resolve, 3000, redraw()));
      if (data.session.signedIn) wanted ??= next;
    }
    redraw();
  }
  busy = false;
}

/**
 * Fetches the page of a partition's versions that ends before the given one.
 * @param {Partition} partition
 * @param {number} before
 * @returns {Promise<void>}
 */
export async function loadVersions(partition, before) {
  /** @type {ListedVersion[]} */
  const page = await get('api/board/versions', { ...queryOf(partition), before });
  const all = new Map([...data.versions, ...page].map(version => [versionKey(version), version]));
  data.versions = [...all.values()].sort((a, b) => Date.parse(b.time) - Date.parse(a.time) || b.version - a.version);
}

/** @type {(partition: Partition, version: number) => Promise<Version>} */
export const loadVersion = async (partition, version) => (await get('api/changes', { ...queryOf(partition), after: version - 1, limit: 1 }))[0];

/** @type {(status: Status) => Promise<void>} */
async function load(status) {
  /** @type {(partition: PartitionStatus) => string} */
  const stampOf = partition => `${status.today} ${partition.version} ${partition.revision} ${partition.releasedVersion}`;
  const stale = status.partitions.filter(partition => loaded.get(partitionKey(partition))?.stamp !== stampOf(partition));
  const newest = data.versions[0];
  /** @type {Plan[]} */
  const plans = await Promise.all(stale.map(partition => get('api/board/plan', queryOf(partition))));
  /** @type {(plan: Plan) => boolean} */
  const hasNews = plan => plan.version > (loaded.get(partitionKey(plan))?.plan.version ?? 0) || isHeld(plan);
  await Promise.all(plans.filter(hasNews).map(plan => loadVersions(plan, plan.version + 1)));
  if (stale.length > 0) data.held = status.partitions.some(partition => partition.releasedVersion < partition.version) ? await get('api/held') : [];
  if (data.versions.length > 0 && (!newest || versionKey(newest) !== versionKey(data.versions[0]))) await announce(data.versions[0]);
  stale.forEach((partition, index) => loaded.set(partitionKey(partition), { stamp: stampOf(partition), plan: plans[index] }));
  if (stale.length > 0 || status.partitions.length !== data.status?.partitions.length) {
    data.model = modelOf(status.partitions.flatMap(partition => loaded.get(partitionKey(partition))?.plan ?? []));
  }
  data.status = status;
}

/** @type {(summary: ListedVersion) => Promise<void>} */
async function announce(summary) {
  data.news = summary.version === 1 ? null : await loadVersion(summary, summary.version);
  if (data.status) toast(`${partitionName(summary)} is at version ${summary.version}: ${count(summary.changeCount, 'change')}.`);
}
