// Where files are chosen or dropped.
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button, note } from '../lib/parts.js';
import { data } from '../state/data.js';
import { mostMegabytes, read } from './upload.js';

/** Names that start with a dot or a tilde are editors' lock files. */
const tableName = /^[^.~].*\.(csv|tsv|tab|txt)$/i;

/** @type {() => HTMLElement[]} The button, and the hidden field that it opens. */
export function chooseButton() {
  const input = h('input', { type: 'file', multiple: true, hidden: true, accept: '.xlsx,.xlsm,.xlsb,.xls,.json,.csv,.tsv,.tab,.txt' });
  input.addEventListener('change', () => {
    if (input.files?.length) read([...input.files]);

    // Otherwise the same file, once corrected, would be no change.
    input.value = '';
  });
  return [button('Choose a file', () => input.click(), { kind: 'primary', icon: 'upload', key: 'choose' }), input];
}

/** @returns {HTMLElement} */
export const dropZone = () => (data.session.canWrite
  ? h('div', { class: 'file-zone drop-zone' },
    h('span', { class: 'state-icon' }, icon('upload')),
    h('b', {}, 'Drop a workbook here'),
    chooseButton(),
    h('p', { class: 'hint' }, `A workbook, a JSON file, or CSV files together; up to ${mostMegabytes} MB.`))
  : note('', 'You may look, but not change anything. Importing needs the right to write.'));

/**
 * The whole page takes a drop, since the browser would otherwise leave the board to show a file that just misses the zone.
 * @type {(page: HTMLElement) => HTMLElement}
 */
export function takingDrops(page) {
  page.addEventListener('dragover', event => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = data.session.canWrite ? 'copy' : 'none';
    page.classList.add('dropping');
  });
  page.addEventListener('dragleave', () => page.classList.remove('dropping'));
  page.addEventListener('drop', async event => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    page.classList.remove('dropping');
    const files = (await Promise.all([...event.dataTransfer.items].map(filesIn))).flat();
    if (data.session.canWrite) read(files);
  });
  return page;
}

/**
 * A folder stands for its CSV files, as on the command line.
 * @type {(item: DataTransferItem) => Promise<File[]>}
 */
async function filesIn(item) {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (!entry?.isDirectory) return file ? [file] : [];
  const folder = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {FileSystemEntry[]} */
  const entries = await new Promise(resolve => folder.readEntries(resolve, () => resolve([])));
  const tables = /** @type {FileSystemFileEntry[]} */ (entries.filter(({ isFile, name }) => isFile && tableName.test(name)));
  return Promise.all(tables.map(table => new Promise((resolve, reject) => table.file(resolve, reject))));
}
