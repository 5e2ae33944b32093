// What the worker advises for unstaffed tasks.

interface LevelWeek { freeHours: number }
interface FreePlace { booking: Booking; isHire: boolean; isWorthItsCost: boolean }
interface DeadlineAdvice { detail: string; phases: { phase: string; to: string }[] }
interface TaskRemedies {
  unstaffed: Unstaffed; links: TaskLink[]; free?: FreePlace; deadline?: DeadlineAdvice; hire?: SuggestedHire; whyNoHire?: string;
}
interface TeamAdvice extends Partition { hires: SuggestedHire[]; remedies: TaskRemedies[]; utilisation: LevelWeek[] }
interface AttentionAnswer { partitions: TeamAdvice[]; rejected: HeldEvent[]; waiting: HeldEvent[]; warned: HeldEvent[] }
