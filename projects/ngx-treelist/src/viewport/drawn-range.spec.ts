import { drawnRange } from './drawn-range';

/** The ranges that are drawn as a view of 20 rows goes to each of these first rows. */
function drawnAt(...starts: number[]) {
  let last;
  return starts.map((start) => {
    const source = { start, end: start + 20 };
    last = { source, value: drawnRange(source, last) };
    return [last.value.start, last.value.end];
  });
}

describe('The drawn rows', () => {
  it('reach ahead of a scroll in its direction, and then stay for a while', () => {
    expect(drawnAt(100, 104, 108, 116, 120, 116)).toEqual([
      [98, 123],
      [102, 138],
      [102, 138],
      [102, 138],
      [118, 154],
      [102, 138],
    ]);
  });

  it('are no more than the view needs after a jump', () => {
    expect(drawnAt(0, 4, 500, 0)).toEqual([
      [0, 25],
      [2, 38],
      [498, 523],
      [0, 25],
    ]);
  });
});
