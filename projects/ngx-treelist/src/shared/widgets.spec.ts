import { widgetsIn } from './widgets';

describe('widgetsIn', () => {
  it('leaves out what styles hide, with or without checkVisibility', () => {
    const cell = document.body.appendChild(document.createElement('div'));
    cell.innerHTML = `<button>a</button><p style="display: none"><button>b</button></p>
      <button style="visibility: hidden">c</button><button style="position: fixed">d</button>`;
    const shown = () => widgetsIn(cell).map((widget) => widget.textContent);
    expect(shown()).toEqual(['a', 'd']);
    for (const button of cell.querySelectorAll('button'))
      Object.assign(button, { checkVisibility: undefined });
    expect(shown()).toEqual(['a', 'd']);
    cell.remove();
  });
});
