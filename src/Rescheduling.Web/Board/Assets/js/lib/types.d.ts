// The shapes that the worker's routes answer with, for JSDoc. Dates are YYYY-MM-DD.

interface Partition { auditType: string; region: string }
interface TaskRef { engagementId: string; taskId: string }
interface Days { from: string; to: string }
interface OpenDays { from?: string; to?: string }
interface Booking { auditorId: string; start: string; end: string; hours: number }
interface Assignment extends TaskRef, Booking {}
interface Pin extends TaskRef { auditorId?: string; start?: string }
interface Unstaffed extends TaskRef { reason: string; detail: string; linkedTo?: string[] }
interface Change extends TaskRef { kind: string; why: string; before: Booking | null; after: Booking | null }
type Cost = Record<string, number>;
interface CostPart { key: string; name: string }

interface Office { id: string; region: string; lat?: number; lon?: number; holidays?: string[] }
interface Availability { id: string; from: string; to?: string; hours?: number; hoursOff?: number; weeklyHours?: number[] }
interface Posting { id: string; from: string; to?: string; level?: string; office?: string; auditType?: string; skills?: string[] }
interface PostingTerms { from: string; to?: string; level?: string; office?: string; team?: Partition; skills?: string[] }
interface Auditor {
  id: string; name?: string; email?: string; level: string; office: string; auditType: string; mock?: boolean;
  weeklyHours?: number[]; firstDay?: string; lastDay?: string; maxTravelKm?: number; availability?: Availability[]; familiarWith?: string[];
  workedHolidays?: string[]; skills?: string[]; postings?: Posting[];
}
interface Phase extends Days { id: string }
interface Progress { asOf: string; hoursLeft: number; begun?: boolean }
interface AuditTask {
  id: string; phase: string; level: string; hours: number; requiredAuditor?: string; requiredStart?: string;
  after?: { task: string; minGap?: number; maxGap?: number }[]; during?: string; differentFrom?: string[]; progress?: Progress;
  skills?: string[];
}
interface Oversight { auditorId: string; phase: string; hoursPerDay: number }
interface Engagement extends Partition {
  id: string; client?: string; lat?: number; lon?: number; phases: Phase[]; closed?: Days[]; tasks: AuditTask[];
  skills?: string[]; oversight?: Oversight[];
}
interface Firm { levels: string[]; offices: Office[]; auditors: Auditor[]; engagements: Engagement[] }
interface Schedule { assignments: Assignment[]; unstaffed: Unstaffed[]; hires: string[]; cost: Cost; lowerBound: number; status: string }
interface Stint extends Partition, OpenDays {}
interface Post extends Stint { level: string; office: string; skills: string[] }
interface OversightRun extends Days { hoursPerDay: number; shares: { client: string; hoursPerDay: number }[] }
interface Target extends Days { minHours?: number; maxHours?: number; hours: number; hoursShort: number; hoursOver: number }
interface Person { auditorId: string; posts: Post[]; stints: Stint[]; oversight: OversightRun[]; targets: Target[] }
interface Plan extends Partition {
  version: number; today: string; firm: Firm; schedule: Schedule; pins: Pin[]; costParts: CostPart[]; people: Person[];
}

interface FirmEvent { source: string; id: string; type: string; data?: any; by?: string; note?: string }
interface PartitionStatus extends Partition { version: number; pendingEvents: number; revision: number; failing: boolean; releasedVersion: number }
interface Status {
  today: string; partitions: PartitionStatus[]; rejected: number; waiting: number; warned: number; lastRejection?: number; lastWarning?: number;
  holds: boolean;
}
interface VersionSummary extends Partition {
  version: number; time: string; causes: FirmEvent[]; causeCount: number; changeCount: number;
  remarks: { by?: string; note?: string }[]; release?: { time: string; by?: string; note?: string };
}
interface HeldPerson { auditorId: string; firstDay: string; urgent: boolean }
interface Held extends Partition {
  version: number; releasedVersion: number; since: string; releasesAt?: string; people: HeldPerson[]; changes: Change[]; clients: Record<string, string>;
}
interface Version extends Partition { version: number; time: string; changes: Change[]; affectedAuditors: string[] }
interface Session { signedIn: boolean; keysSet: boolean; canWrite: boolean; signInUrl?: string; name?: string }

interface Displacement extends TaskRef { before: Booking; after?: Booking }
interface Alternative { booking: Booking; cost: Cost; extraCost: number; displaces: Displacement[] }
interface Barred { auditorId: string; rule: string; detail: string; linkedTo?: string[] }
interface TaskLink { kind: string; taskId: string; detail: string; lapsed?: string; bookings: Booking[] }
interface LinkRemedy extends TaskRef { links: TaskLink[]; detail: string; deadlines: { phase: string; to: string }[] }
interface Explanation extends TaskRef {
  state: string; bookings: Booking[]; unstaffed?: Unstaffed; cost: Cost; alternatives: Alternative[]; barred: Barred[];
  links: TaskLink[]; remedy?: LinkRemedy;
}

interface PartitionOutcome extends Partition { unstaffed: Unstaffed[]; hires: string[]; cost: Cost; costBefore: Cost; status: string }
interface SupposedTeam extends Partition { auditors: Auditor[]; people: Person[] }
interface Outcome {
  changes: Change[]; affectedAuditors: string[]; partitions: PartitionOutcome[]; waiting: { reason: string }[]; warnings: string[];
  teams: SupposedTeam[];
}

interface CoveredTask extends TaskRef { start: string; end: string; hours: number }
interface SuggestedHire { auditType: string; level: string; office: string; firstDay: string; covers: CoveredTask[]; skills: string[] }
interface Loan { name: string; level: string; lender: Partition; posting: Posting & { auditorId: string }; covers: CoveredTask }
interface LoanAdvice { partition: Partition; hireId?: string; tasks: TaskRef[]; options: Loan[][] }
interface OversightGap { auditorId: string; engagementIds: string[]; from: string; detail: string }
interface LevelWeek { level: string; week: string; availableHours: number; bookedHours: number }
interface HeldEvent { source?: string; id?: string; type?: string; reason?: string; warnings?: string[]; receivedAt: string }

interface ClientPlace { lat: number; lon: number; office: string; km?: number }
interface OwnAssignment { client: string; taskId: string; start: string; end: string; hours: number; teammates: string[]; place?: ClientPlace }
interface OwnChange { time: string; client: string; taskId: string; why: string; before?: Days; after?: Days }
interface OwnOversight extends Days { client: string; hoursPerDay: number }
interface OwnWork {
  today: string; name: string; level: string; office: string; assignments: OwnAssignment[]; leave: { from: string; to?: string }[];
  changes: OwnChange[]; calendar: string; postings: PostingTerms[]; oversight: OwnOversight[];
}
