// The shapes of the routes that editing uses, for JSDoc.

type StatedKind = 'engagement' | 'auditor';
interface Stated<Content> { revision: string; data?: Content }
interface FirmEvent { ifUnchanged?: string }
