// What the routes for uploads, imports and the board's own facts answer with.

type ItemKind = 'settings' | 'auditor' | 'departure' | 'availability' | 'posting' | 'engagement';
interface FirmItem { kind: ItemKind; subjectId: string; itemId: string; name: string; summary: string }
interface BoardOnlyItem { item: FirmItem; since: string; hasTwin: boolean }
interface ChangedField { field: string; from?: string; to?: string }
interface ItemDifference { item: FirmItem; fields: ChangedField[]; overridesBoard: boolean }
interface ImportPreview {
  added: ItemDifference[]; changed: ItemDifference[]; withdrawn: ItemDifference[];
  kept: BoardOnlyItem[]; takenOver: FirmItem[]; warnings: string[];
}
interface FileProblem { place: string; cause: string }
interface UploadAnswer { event?: FirmEvent; problems?: FileProblem[]; warnings: FileProblem[] }
