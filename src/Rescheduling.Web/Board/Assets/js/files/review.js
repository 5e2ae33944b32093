// An upload on the page: its problems, or its preview with the button that imports it.
import { changeDetector, fill, h } from '../lib/dom.js';
import { noteField } from '../lib/note.js';
import { button, loading, note } from '../lib/parts.js';
import { count } from '../lib/words.js';
import { differenceCards, figures, movesCard } from './differences.js';
import { chooseButton } from './drop-zone.js';
import { hintFields, problemsCard } from './problems.js';
import { confirm, differs, discard } from './upload.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { Upload } from './upload.js' */

const [head, lists, moves] = [h('section', { class: 'card review', 'aria-label': 'Upload' }), h('div'), h('div')];
const element = h('div', { class: 'upload' }, head, lists, moves);
const remark = noteField('import-note');
const [filesChanged, headChanged, listsChanged, movesChanged] = Array.from({ length: 4 }, changeDetector);

/**
 * Draws only the parts that changed, so that a list which the reader has lengthened stays so.
 * @type {(upload: Upload) => HTMLElement}
 */
export function review(upload) {
  const { files, stage, error, preview, problems, warnings } = upload;
  if (filesChanged(files)) remark.value = '';
  if (headChanged(files, stage, error, preview)) {
    fill(head, headOf(upload));

    // The control that started this is gone by now. The page puts the review in place first.
    queueMicrotask(() => head.contains(document.activeElement) || head.querySelector('h2')?.focus());
  }
  if (listsChanged(preview, problems, warnings)) {
    fill(lists,
      problemsCard('Problems', 'Correct these in the file, and upload it again.', problems),
      problemsCard('Remarks on the file', 'Check that these were read as you meant them.', warnings),
      preview && differenceCards(preview));
  }
  if (movesChanged(upload.moves)) fill(moves, movesCard(upload));
  return element;
}

/** @type {(upload: Upload) => Child} */
function headOf(upload) {
  const { files, stage, error, preview, problems } = upload;
  const name = files.length === 1 ? files[0].name : count(files.length, 'file');
  const cancel = button('Cancel', discard, { disabled: stage === 'sending' });
  /** @type {(title: string, hint: string) => HTMLElement} */
  const heading = (title, hint) => h('div', {}, h('h2', { tabindex: -1 }, title), h('p', { class: 'muted' }, hint));
  if (stage === 'reading') return [heading(`Reading ${name}`, 'Nothing is stored yet.'), loading('Comparing it with the board…'), cancel];
  if (!preview) {
    return [
      heading(`${name} cannot be imported`, `${count(problems.length, 'problem')}. Nothing was stored.`),
      h('div', { class: 'review-actions' }, hintFields(upload), chooseButton(), cancel),
    ];
  }
  const hint = differs(preview) ? 'Nothing is stored until you import it.' : 'No difference: the board has all of this already.';
  const go = button(stage === 'sending' ? 'Importing…' : 'Import', () => confirm(remark.value), { kind: 'primary', key: 'import' });
  return [
    heading(`What ${name} would change`, hint),
    figures(preview),
    h('div', { class: 'review-actions' }, hintFields(upload), remark, go, cancel),
    error && note('danger', error),
  ];
}
