import { expect } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Driver } from './driver';
import { inspect, type Target } from './target';

let visits = 0;

/** A user's actions on the showcase, in any browser. */
export class Showcase {
  constructor(
    readonly driver: Driver,
    private readonly address: string,
    private readonly screenshots: string,
  ) {}

  async open(page: string, ready: Target = { css: 'tl-row' }) {
    // A new query makes it a new document, where a new hash would not.
    await this.driver.goto(`${this.address}/?${++visits}#/${page}`);
    await this.find(ready);
  }

  /** Waits for an element to show. */
  async find(target: Target, scroll = false) {
    let found: ReturnType<typeof inspect> = null;
    const look = async () => (found = await this.driver.evaluate(inspect, { ...target, scroll }));
    await expect.poll(look, { message: JSON.stringify(target) }).not.toBeNull();
    return found! as NonNullable<ReturnType<typeof inspect>>;
  }

  /** An assertion that waits, on an element's text, value or attribute. That is null while it does not show. */
  expect(target: Target, part = 'text') {
    const read = async () => {
      const found = await this.driver.evaluate(inspect, target);
      return found?.[part] ?? found?.attributes[part] ?? null;
    };
    return expect.poll(read, { message: `${part} of ${JSON.stringify(target)}` });
  }

  /** `down` is how far down the element, from 0 to 1. */
  async hover(target: Target, down = 0.5) {
    const { x, y, width, height } = (await this.find(target, true)).box;
    await this.driver.moveMouse(Math.round(x + width / 2), Math.round(y + height * down));
  }

  async click(target: Target) {
    await this.hover(target);
    await this.driver.mouseButton('down');
    await this.driver.mouseButton('up');
  }

  /** `beforeDrop` runs while the button is still down. */
  async drag(from: Target, to: Target, down = 0.5, beforeDrop?: () => Promise<unknown>) {
    await this.hover(from);
    await this.driver.mouseButton('down');
    for (const fraction of [0.7, 0.4, down]) await this.hover(to, fraction);
    await beforeDrop?.();
    await this.driver.mouseButton('up');
  }

  /** Each is a key, or keys held together as in `Control+Home`. */
  async press(...chords: string[]) {
    for (const chord of chords) await this.driver.press(chord.split('+'));
  }

  async type(text: string) {
    for (const key of text) await this.driver.press([{ '\n': 'Enter', '\t': 'Tab' }[key] ?? key]);
  }

  /** The bytes of the file that the page offered last. */
  async download() {
    await expect.poll(() => this.driver.evaluate(() => (window as any).downloads.length)).toBe(1);
    const read = async () => [
      ...new Uint8Array(await (await fetch((window as any).downloads.pop())).arrayBuffer()),
    ];
    return Buffer.from(await this.driver.evaluate(read));
  }

  async screenshot(name: string) {
    mkdirSync(this.screenshots, { recursive: true });
    writeFileSync(join(this.screenshots, `${name}.png`), await this.driver.screenshot());
  }
}
