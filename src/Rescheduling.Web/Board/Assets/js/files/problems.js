// What is wrong with an upload, by sheet and cell.
import { cell } from '../attention/card.js';
import { h } from '../lib/dom.js';
import { field, options } from '../lib/parts.js';
import { capitalised } from '../lib/words.js';
import { listCard } from './lists.js';
import { read } from './upload.js';

/** @import { Upload } from './upload.js' */

/** What the command line takes as flags, and the readers' sentences therefore name so. */
const hints = [
  {
    key: 'dates',
    label: 'Dates',
    choices: [['', 'As the file tells'], ['day-first', 'Day first: 31/12/2027'], ['month-first', 'Month first: 12/31/2027']],
  },
  {
    key: 'encoding',
    label: 'Code page',
    choices: [
      ['', 'As the file tells'], ['windows-1252', 'Western European'], ['windows-1250', 'Central European'], ['windows-1257', 'Baltic'],
      ['windows-1251', 'Cyrillic'], ['windows-1253', 'Greek'], ['windows-1254', 'Turkish'], ['windows-1255', 'Hebrew'],
      ['windows-1256', 'Arabic'], ['shift_jis', 'Japanese'], ['gbk', 'Chinese, simplified'], ['big5', 'Chinese, traditional'],
      ['euc-kr', 'Korean'],
    ],
  },
];

/** @type {(cause: string) => string} */
const withoutFlags = cause => cause
  .replace('pass --dates day-first or --dates month-first', 'choose under “Dates” above')
  .replace('as --dates says', 'as “Dates” above says')
  .replace(/(, such as| with) --encoding( [\w-]+)?( or --encoding [\w-]+)?/, ' under “Code page” above');

/** @type {(title: string, hint: string, problems: FileProblem[]) => HTMLElement | null} */
export const problemsCard = (title, hint, problems) => listCard(title, hint, ['Where', 'What'], problems, ({ place, cause }) => {
  const where = place.match(/^(?:.*, sheet )?(?<sheet>.*), row (?<row>\d+)(?:, column (?<column>[A-Z]+)\b)?(?<rest>.*)$/)?.groups;
  const what = cell(capitalised(withoutFlags(cause)));
  if (!where) return [cell(h('b', {}, place || 'The upload')), what];
  const { sheet, row, column, rest } = where;
  return [cell([h('b', {}, `${sheet}, ${column ? `cell ${column}${row}` : `row ${row}`}`), rest]), what];
});

/**
 * The choices that the files call for, or that were made. Each reads the files again.
 * @type {(upload: Upload) => HTMLElement[]}
 */
export const hintFields = ({ files, hints: chosen, problems, warnings }) => hints
  .filter(({ key }) => key in chosen || [...problems, ...warnings].some(({ cause }) => cause.includes(`--${key}`)))
  .map(({ key, label, choices }) => {
    const select = h('select', { 'data-key': key }, options(choices, chosen[key]));
    select.addEventListener('change', () => read(files, { ...chosen, [key]: select.value }));
    return field(label, select);
  });
