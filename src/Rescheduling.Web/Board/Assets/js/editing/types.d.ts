// The shapes of the routes that editing uses, for JSDoc.

type StatedKind = 'engagement' | 'auditor';
interface Stated<Content> { revision: string; data?: Content }
interface FirmEvent { ifUnchanged?: string }

interface TaskPlace { start: string; end: string; linked: string[] }
interface AuditorPlaces { auditorId: string; places: TaskPlace[]; overrides: string[]; barred?: string }
interface TaskPlaces { hasBegun: boolean; auditors: AuditorPlaces[] }

interface Predecessor { task: string; minGap?: number; maxGap?: number }
interface WorkloadTarget extends Days { minHours?: number; maxHours?: number }
interface AuditTask { excludedAuditors?: string[]; earlierProgress?: Progress; recordedThrough?: string }
interface Engagement { tags?: string[]; excludedAuditors?: string[]; oversightFrom?: string }
interface Auditor { workload?: WorkloadTarget[] }
