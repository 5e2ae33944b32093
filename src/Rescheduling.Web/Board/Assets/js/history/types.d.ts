// The shapes of the history's routes.

interface FirmEvent { undoes?: string }
interface Status { lastArrival: number }

interface ReplanScope extends Partial<Partition> { fromScratch?: boolean; fromVersion?: number; throughVersion?: number }
interface EventReport extends HeldEvent { status: string; arrival: number; by?: string; note?: string }
interface CausedVersion extends Partition { version: number; changes: number }
interface HistoryEntry {
  report: EventReport; event?: FirmEvent; before?: FirmEvent; person?: string; client?: string; versions: CausedVersion[];
  since?: { how: 'undone' | 'cancelled' | 'replaced' | 'overtaken'; by: EventReport };
}
interface HistoryPage { entries: HistoryEntry[]; hasEarlier: boolean }
interface ListedVersion extends Omit<VersionSummary, 'causes'> { causes: HistoryEntry[] }

interface UndoObstacle { event: FirmEvent; now?: FirmEvent; by?: EventReport }
interface UndoOffer { events: FirmEvent[]; isUnderWay: boolean; obstacle?: UndoObstacle }
/** The ids of the events that were applied together, and what they said. */
interface AppliedEdit { ids: string[]; words: string }
