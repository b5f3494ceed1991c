import {
  BUILT_IN_FIELDS,
  type Field,
  isBorrowed,
  LINK_TEXT,
  OTHER_FORMS,
  PAGE_PATH,
} from '../../../client/src/face/format.js';

export interface UsedFields {
  fields: Field[];
  /** By field, its texts. One without words has no postings, but keeps its field in the list. */
  uses: number[];
}

/** Numbers fields as they are met, after the built-in ones. */
export class FieldList implements UsedFields {
  readonly fields: Field[] = [];
  readonly uses: number[] = [];
  private readonly numbers = new Map<string, number>();

  constructor() {
    for (const name of [...BUILT_IN_FIELDS, LINK_TEXT, PAGE_PATH, OTHER_FORMS]) this.numberOf(name);
  }

  numberOf(name: string, weight = 1): number {
    const id = `${weight} ${name}`;
    let number = this.numbers.get(id);
    if (number === undefined) {
      const isMeasured = ['title', 'headings', 'terms'].includes(name) || isBorrowed(name);
      number = this.fields.push([name, weight, isMeasured]) - 1;
      this.uses.push(0);
      this.numbers.set(id, number);
    }
    return number;
  }
}
