import { NgTemplateOutlet } from '@angular/common';
import { Component, input, TemplateRef, ViewEncapsulation } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatDialog } from '@angular/material/dialog';
import { mount, Page } from '../../spec-support/mount';

/** Material still reads `keyCode`. */
export const ESCAPE = { keyCode: 27 };

export const list = (attributes = '', columns = '<tl-column field="name" /><tl-column field="price" />') =>
  `<tl-tree-list [(data)]="data" parentIdField="parentId" defaultExpanded ${attributes}>${columns}</tl-tree-list>`;

export const manyColumns = (count: number) =>
  Array.from({ length: count }, (_, at) => `<tl-column field="c${at}" [value]="nameOf" width="100" />`).join(
    '',
  );

export const nameOf = (row) => row.name;

export function withoutMaterialAnimations(): void {
  TestBed.configureTestingModule({
    providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }],
  });
}

/** Draws a template in a Material dialog. */
export async function mountInDialog(template: string, fields = {}, imports: any[] = []): Promise<Page> {
  withoutMaterialAnimations();
  const open = (content) => TestBed.inject(MatDialog).open(content);
  const page = await mount(
    `<button id="open" (click)="open(content)"></button><ng-template #content>${template}</ng-template>`,
    { ...fields, open },
    imports,
  );
  await page.click(page.one('#open'));
  await page.layOut();
  return page;
}

export const isDialogOpen = () => TestBed.inject(MatDialog).openDialogs.length > 0;

@Component({
  selector: 'tl-shadow',
  imports: [NgTemplateOutlet],
  template: '<ng-container *ngTemplateOutlet="content()" />',
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class Shadow {
  readonly content = input.required<TemplateRef<unknown>>();
}

class ShadowPage extends Page {
  override get focused(): any {
    return document.activeElement!.shadowRoot?.activeElement ?? document.activeElement;
  }

  override all<E extends HTMLElement = HTMLElement>(selector: string): E[] {
    const roots = super.all('tl-shadow').map(({ shadowRoot }) => shadowRoot!);
    return [...roots, document].flatMap((root) => [...root.querySelectorAll<E>(selector)]);
  }
}

/** Draws each template in a shadow root of its own. */
export async function mountInShadow(templates: string[], fields = {}, imports: any[] = []): Promise<Page> {
  const hosts = templates.map(
    (template, at) => `<tl-shadow [content]="t${at}" /><ng-template #t${at}>${template}</ng-template>`,
  );
  const page = new ShadowPage((await mount(hosts.join(''), fields, [Shadow, ...imports])).fixture);
  await page.frames();
  return page;
}

/** A point of the screen, by its share of an element's width and height. */
export function pointAt(element: Element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { clientX: left + width * across, clientY: top + height * down };
}

/** Presses the mouse on an element and moves it to a point. Resolves to a function that lets go. */
export async function dragTo(page: Page, from: Element, to: { clientX: number; clientY: number }) {
  const send = async (type: string, target: Element, point: object) => {
    const init = { bubbles: true, composed: true, pointerType: 'mouse', ...point };
    target.dispatchEvent(new PointerEvent(type, init));
    await page.settle();
  };
  await send('pointerdown', from, pointAt(from));
  await send('pointermove', document.body, to);
  return () => send('pointerup', document.body, to);
}

/** Chromium counts a focus as the keyboard's only after a real key, or when asked to. */
export async function focusByKeyboard(page: Page, element: HTMLElement): Promise<void> {
  element.focus({ focusVisible: true } as FocusOptions);
  await page.frames();
}
