// What the page "Who is free" is sent, and what it makes of it.

interface Hours { availableHours: number; bookedHours: number; freeHours: number }
interface PersonWeek extends Hours { week: string; freeDays: string[] }
interface PostHours extends Partition { auditorId: string; isHire: boolean; level: string; skills: string[]; weeks: PersonWeek[] }
interface FreeWeeks { weeks: string[]; posts: PostHours[] }
interface FreePerson { id: string; name: string; isHire: boolean; posts: PostHours[]; weeks: PersonWeek[] }
