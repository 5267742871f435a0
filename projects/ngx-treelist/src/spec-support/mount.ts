import { Component, getDebugNode, signal } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { ReactiveFormsModule, Validators } from '@angular/forms';
import { By } from '@angular/platform-browser';
import { TreeList, TreeListModule } from 'ngx-treelist';

export function deepFreeze<V>(value: V): V {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Fruit (Apple, Pear) and Vegetables (Leek), flat and frozen. */
export function produce(): any[] {
  return deepFreeze([
    { id: 1, parentId: null, name: 'Fruit', price: null },
    { id: 2, parentId: 1, name: 'Apple', price: 1.5 },
    { id: 3, parentId: 1, name: 'Pear', price: 12.34 },
    { id: 4, parentId: null, name: 'Vegetables', price: null },
    { id: 5, parentId: 4, name: 'Leek', price: 3 },
  ]);
}

/** Rows "Row 1" to "Row n", `width` children to a parent, or all at the top. */
export function manyRows(count: number, width = Infinity): any[] {
  return Array.from({ length: count }, (_, at) => ({
    id: at + 1,
    parentId: Math.floor(at / width) || null,
    name: `Row ${at + 1}`,
    price: at,
  }));
}

/** Resolves once the promises that are due have run, without waiting for the app to be stable. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** A list on the page, worked as a user would work it. */
export class Page {
  constructor(readonly fixture: ComponentFixture<any>) {}

  get host(): any {
    return this.fixture.componentInstance;
  }

  get list(): TreeList<any> {
    return this.directive(TreeList);
  }

  /** A directive on one of the page's lists. Angular's own query looks through every cell, which is far slower. */
  directive<D>(type: new (...args: any[]) => D, at = 0): D {
    const lists = [...this.fixture.nativeElement.querySelectorAll('tl-tree-list')]
      .map((element) => getDebugNode(element)!)
      .filter((node) => node.providerTokens.includes(type));
    return (lists[at] ?? this.fixture.debugElement.queryAll(By.directive(type))[at]).injector.get(type);
  }

  get focused(): any {
    return document.activeElement;
  }

  /** Searches the whole document, since dialogs and menus lie outside the fixture. */
  all<E extends HTMLElement = HTMLElement>(selector: string): E[] {
    return [...document.querySelectorAll<E>(selector)];
  }

  one<E extends HTMLElement = HTMLElement>(selector: string): E {
    return this.all<E>(selector)[0];
  }

  rows(): HTMLElement[] {
    return this.all('.tl-body > .tl-row:not(.tl-parked)');
  }

  /** The text of one column in each drawn row. */
  texts(column = 0): string[] {
    return this.rows().map((row) => row.querySelector(`[data-column="${column}"]`)!.textContent.trim());
  }

  row(name: string | number, column = 0): HTMLElement {
    return this.rows()[typeof name === 'number' ? name : this.texts(column).indexOf(name)];
  }

  cell(name: string | number, column = 0): HTMLElement {
    return this.row(name).querySelector(`[data-column="${column}"]`)!;
  }

  header(column: number): HTMLElement {
    return this.one(`.tl-header-row [data-column="${column}"]`);
  }

  async settle(): Promise<void> {
    await nextTask();
    await this.fixture.whenStable();
  }

  /** Waits for a result. Jasmine's time limit ends a spec whose result never comes. */
  async until(condition: () => unknown): Promise<void> {
    const element = this.fixture.nativeElement;
    while (!condition()) {
      if (!element.isConnected) throw new Error(`Never came true: ${condition}`);
      await this.frames(1);
    }
  }

  /** Waits until the list has stopped measuring and redrawing itself. */
  async layOut(): Promise<void> {
    let hasChanged = true;
    const observer = new MutationObserver(() => (hasChanged = true));
    const root = this.fixture.nativeElement;
    for (const node of [root, root.shadowRoot ?? root])
      observer.observe(node, { subtree: true, childList: true, attributes: true, characterData: true });
    while (hasChanged) {
      hasChanged = false;
      await this.frames();
    }
    observer.disconnect();
  }

  /** A scroll or a resize is reported in one frame, and drawn in the next. */
  async frames(count: 1 | 2 = 2): Promise<void> {
    while (count--) await new Promise(requestAnimationFrame);
    await this.settle();
  }

  async click(element: HTMLElement, init: MouseEventInit = {}): Promise<void> {
    const options = { bubbles: true, cancelable: true, composed: true, ...init };
    element.dispatchEvent(new PointerEvent('pointerdown', options));
    if (element.dispatchEvent(new MouseEvent('mousedown', options))) {
      const focusable = element.closest<HTMLElement>('[tabindex], button, input, select, textarea, a');
      if (focusable) focusable.focus();
      else this.focused.blur();
    }
    await this.settle();
    element.dispatchEvent(new PointerEvent('pointerup', options));
    element.dispatchEvent(new MouseEvent('click', options));
    await this.settle();
  }

  async doubleClick(element: HTMLElement): Promise<void> {
    await this.click(element, { detail: 1 });
    await this.click(element, { detail: 2 });
    element.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    await this.settle();
  }

  /** Resolves to whether the list took the key. */
  async press(key: string, init: KeyboardEventInit = {}): Promise<boolean> {
    const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...init });
    this.focused.dispatchEvent(event);
    await this.settle();
    return event.defaultPrevented;
  }

  /** Presses keys one by one, and does what the browser does with those that the list leaves alone. */
  async type(...keys: string[]): Promise<void> {
    for (const key of keys) {
      const field = this.focused;
      const isLeftAlone = field.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      );
      if (isLeftAlone && field.matches('input') && (key.length === 1 || key === 'Backspace')) {
        const [start, end] = [field.selectionStart, field.selectionEnd];
        if (key === 'Backspace') field.setRangeText('', start < end ? start : start - 1, end, 'end');
        else field.setRangeText(key, start, end, 'end');
        field.dispatchEvent(new Event('input', { bubbles: true }));
      }
      await this.settle();
    }
  }

  async fill(text: string, field = this.focused): Promise<void> {
    field.focus();
    field.value = text;
    field.dispatchEvent(new Event('input', { bubbles: true }));
    await this.settle();
  }

  async scrollTo(top: number): Promise<void> {
    this.one('.tl-scroller').scrollTop = top;
    await this.frames();
  }
}

let hosts = 0;

/** Draws a template in a 800 by 400 pixel box. It can use `data` (a signal), `required` and the given fields. */
export async function mount(
  template: string,
  fields: object = {},
  imports: any[] = [],
  providers: any[] = [],
): Promise<Page> {
  await import('@angular/compiler');
  class Host {
    data = signal(produce());
    required = Validators.required;

    constructor() {
      Object.assign(this, fields);
    }
  }
  Component({
    selector: `tl-host-${hosts++}`,
    template,
    providers,
    imports: [TreeListModule, ReactiveFormsModule, ...imports],
    styles: ':host { display: block; width: 800px } tl-tree-list { height: 400px }',
  })(Host);
  const fixture = TestBed.createComponent(Host);
  const page = new Page(fixture);
  await page.settle();
  return page;
}
