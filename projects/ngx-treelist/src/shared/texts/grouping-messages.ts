export const groupingMessages = {
  /** The text of a group's heading. */
  groupHeading: (column: string, value: string): string => `${column}: ${value}`,
  /** The number of rows in a group's heading. */
  groupSize: (count: string): string => `(${count})`,
  /** The value in the heading of the group of rows that have no value. */
  groupBlank: 'None',
  /** The value in the heading of a group that stands for a range of numbers. */
  groupRange: (from: string, below: string): string => `${from} to under ${below}`,
  /** The value in the heading of a group that stands for a quarter of a year. */
  groupQuarter: (quarter: number, year: string): string => `Q${quarter} ${year}`,
  /** The item of the column menu that groups by the column. */
  groupBy: (column: string): string => `Group by ${column}`,
  /** The label of the menu item and the button that stop grouping by a column. */
  ungroup: (column: string): string => `Stop grouping by ${column}`,
  /** The accessible name of `tl-group-bar`. */
  groupBar: 'Grouping',
  /** Shown in the group bar while nothing is grouped. */
  groupBarHint: 'Drag a column header here to group by it',
  /** The label of the group bar's drop-down list of columns. */
  groupChoose: 'Group by…',
  /** Announced after the grouping changes. */
  groupedBy: (columns: string): string => `Grouped by ${columns}`,
  /** Announced after the last grouped column is removed. */
  ungrouped: 'No longer grouped',
  /** Announced after rows are moved to another group. */
  movedToGroup: (group: string): string => `Moved to ${group}`,
};
