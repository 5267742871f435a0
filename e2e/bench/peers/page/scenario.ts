const parameters = new URLSearchParams(location.search);

export const scenario = parameters.get('scenario')!;
export const rowCount = Number(parameters.get('rows'));
/** UUIDs for keys, random words for text, and the rows in no order. */
export const isUntidy = parameters.has('untidy');
/** Whether every cell shows its value as it is. */
export const isPlain = scenario === 'plain';
