import {
  BUILT_IN_FIELDS,
  type Field,
  isBorrowed,
  LINK_TEXT,
  OTHER_FORMS,
  PAGE_PATH,
} from '../../../client/src/face/format.js';

/** Numbers fields as they are met, after the built-in ones. */
export class FieldList {
  readonly fields: Field[] = [];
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
      this.numbers.set(id, number);
    }
    return number;
  }
}
