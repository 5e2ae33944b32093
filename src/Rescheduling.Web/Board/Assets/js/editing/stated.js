// Engagements and profiles as they were stated. The plan's copies will not do for an edit: pins and the record are merged into them.
import { get } from '../lib/api.js';
import { newEvent } from '../state/events.js';
import { draft } from '../what-if/draft.js';

/** @type {Record<string, StatedKind>} */
const kindOfEvent = {
  EngagementAdded: 'engagement', EngagementChanged: 'engagement', EngagementCancelled: 'engagement',
  AuditorJoined: 'auditor', AuditorChanged: 'auditor',
};
const eventTypes = { engagement: ['EngagementAdded', 'EngagementChanged'], auditor: ['AuditorJoined', 'AuditorChanged'] };

/** @type {Stated<any>} */
export const notYetStated = { revision: 'none' };

/** @type {Map<string, any>} What each revision that an edit started from said, to tell later what others changed. */
export const contentOfRevision = new Map();

/** @type {(event: FirmEvent) => { kind: StatedKind, id: string } | null} */
export const subjectOf = ({ type, data }) => (kindOfEvent[type] ? { kind: kindOfEvent[type], id: data.id ?? data.engagementId } : null);

/** @type {(kind: StatedKind, id: string) => Promise<Stated<any>>} */
export async function fetchStated(kind, id) {
  const stated = await get(`api/stated/${kind}`, { id });
  contentOfRevision.set(stated.revision, stated.data);
  return stated;
}

/**
 * A second edit goes on from the first while that is only tried.
 * @type {(kind: StatedKind, id: string) => Promise<Stated<any>>}
 */
export async function startingPoint(kind, id) {
  const tried = draft.events.filter(event => eventTypes[kind].includes(event.type) && event.data.id === id);

  // Only the first of several expects what is stored.
  const revision = tried[0]?.ifUnchanged;
  return structuredClone(revision ? { revision, data: tried.at(-1)?.data } : await fetchStated(kind, id));
}

/** @type {(kind: StatedKind, edited: Engagement | Auditor, revision: string) => FirmEvent} */
export function statement(kind, edited, revision) {
  const [added, changed] = eventTypes[kind];
  return { ...newEvent(revision === notYetStated.revision ? added : changed, edited), ifUnchanged: revision };
}

/** @type {(id: string) => Promise<Required<Stated<Engagement>>>} */
export async function statedEngagement(id) {
  const { revision, data } = await startingPoint('engagement', id);
  if (!data) throw new Error('This engagement has been cancelled meanwhile.');
  return { revision, data };
}

/** @type {(id: string, change: (engagement: Engagement) => Engagement) => Promise<FirmEvent>} */
export async function changeEngagement(id, change) {
  const { revision, data } = await statedEngagement(id);
  return statement('engagement', change(data), revision);
}
