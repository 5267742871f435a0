/** What the journeys need of a browser. Keys have the names of `KeyboardEvent.key`. */
export interface Driver {
  readonly version: string;
  goto(address: string): Promise<unknown>;
  /** Runs a function in the page. It can use nothing from outside but its argument. */
  evaluate<A, R>(run: (argument: A) => R, argument?: A): Promise<Awaited<R>>;
  /** Presses keys together. */
  press(keys: string[]): Promise<unknown>;
  moveMouse(x: number, y: number): Promise<unknown>;
  mouseButton(action: 'down' | 'up'): Promise<unknown>;
  chooseFile(selector: string, path: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}
