import type { Operator } from './operators';

const RING = 'M8 3.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9z';
const STRUCK = 'M11.5 2.5l-7 11';
const EQUALS = 'M3.5 6h9M3.5 10h9';
const SUBSET = 'M12.5 4.5h-5a3.5 3.5 0 0 0 0 7h5';

const LENS = 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9zM10.4 10.4l3.1 3.1';
export const FUNNEL_ICON = 'M2.5 3.5h11L9.5 8.5v4l-3 1v-5z';

export const OPERATOR_ICONS: Record<Operator, string> = /* @__PURE__ */ (() => ({
  contains: LENS,
  notContains: SUBSET + STRUCK,
  startsWith: 'M3 3.5v9M6 8h7.5M10.5 5l3 3-3 3',
  endsWith: 'M13 3.5v9M2.5 8H10M7 5l3 3-3 3',
  equals: EQUALS,
  notEquals: EQUALS + STRUCK,
  lessThan: 'M11.5 4l-7 4 7 4',
  lessOrEqual: 'M11.5 3l-7 3.5 7 3.5M4.5 13h7',
  greaterThan: 'M4.5 4l7 4-7 4',
  greaterOrEqual: 'M4.5 3l7 3.5-7 3.5M4.5 13h7',
  blank: RING + STRUCK,
  notBlank: `${RING}M8 8v.01`,
}))();
