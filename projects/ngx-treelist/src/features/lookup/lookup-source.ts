import { computed, DestroyRef, inject, Signal, Type, untracked } from '@angular/core';
import { Choice, isBlank, searchTest, textType, ValueType } from 'ngx-treelist/core';
import { refusalFrom } from '../../changes/refusal';
import { toChoice, TreeListColumn } from '../../model/column';
import type { ColumnLookup } from '../../model/column-lookup';
import { injectListService } from '../../model/list-service';
import { firstAnswer } from '../../shared/first-answer';
import { Notices } from '../../shared/notices';
import { lookupMessages } from '../../shared/texts/lookup-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { LabelCache } from './label-cache';
import { LabelFailures } from './label-failures';
import type { TreeListLookupSettings } from './lookup-settings';

/** Between several labels. Unlike a comma, it is rarely part of one. */
const SEPARATOR = '; ';

export function valuesIn(value: unknown): unknown[] {
  return [value].flat().filter((each) => !isBlank(each));
}

/** The only option that has this label, in any case. */
export function optionLabelled(text: string, options: readonly Choice[]): Choice | undefined {
  const matches = options.filter(({ label }) => label.trim().toLowerCase() === text.trim().toLowerCase());
  return matches.length === 1 ? matches[0] : undefined;
}

/** One column's options and labels. To be made in the injection context of its list. */
export class LookupSource<T> implements ColumnLookup<T> {
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(lookupMessages);
  private readonly lifetime = new AbortController();

  private readonly loadsLabels = computed(() => !!this.settings().labels);
  /** An object literal in a template is made anew whenever a part of it changes, so the settings are read late. */
  private readonly cache = computed(() => {
    const load = (values: readonly unknown[]): Promise<readonly Choice[]> =>
      firstAnswer(this.settings().labels!(values, this.lifetime.signal), this.lifetime.signal, []);
    const cache = new LabelCache(this.loadsLabels() ? load : undefined);
    cache.add(this.column.choices() ?? []);
    return cache;
  });

  private readonly hasFailed = computed(() => this.loadsLabels() && !!this.failureText());

  readonly isMultiple = computed(() => !!this.settings().multiple);
  readonly isRemote = computed(() => !!this.settings().search);
  readonly choices = computed(() => {
    const { options, search, multiple } = this.settings();
    return options || search || multiple ? undefined : this.column.choices();
  });
  readonly valueType = computed<ValueType>(() => {
    const cache = this.cache();
    cache.version();
    const format = (value: unknown): string =>
      valuesIn(value)
        .map((each) => cache.labelOf(each))
        .join(SEPARATOR);
    return {
      format,
      toInput: format,
      filterKeys: (value) => valuesIn(value).map(String),
      parse: (text) => optionLabelled(text, this.column.choices() ?? [])?.value,
    };
  });

  constructor(
    private readonly column: TreeListColumn<T>,
    private readonly settings: Signal<TreeListLookupSettings<T>>,
    readonly editor: Type<unknown>,
  ) {
    inject(DestroyRef).onDestroy(() => this.lifetime.abort());
    injectListService(LabelFailures).columns.add(
      { text: () => this.failureText(), retry: () => this.cache().retry() },
      { when: () => this.hasFailed() },
    );
  }

  noteValue(value: unknown, item: T): void {
    const cache = this.cache();
    if (this.settings().options && valuesIn(value).some((each) => !cache.has(each)))
      cache.add(this.optionsOf(item));
  }

  loadLabels(values: Iterable<unknown>): Promise<void> {
    return this.cache().complete([...values].flatMap(valuesIn));
  }

  /** A row's options that have the text, those that start with it first. For a look-up that has no server. */
  matching(text: string, item: T): readonly Choice[] {
    const [options, sought] = [this.optionsOf(item), text.trim()];
    untracked(this.cache).add(options);
    if (!sought) return options;
    const has = searchTest(sought, textType)!;
    const rank = ({ label }: Choice): number =>
      has(label.slice(0, sought.length)) ? +(label.length > sought.length) : 2;
    return options.filter(({ label }) => has(label)).sort((a, b) => rank(a) - rank(b));
  }

  async search(text: string, item: T, signal: AbortSignal): Promise<readonly Choice[]> {
    const options = await firstAnswer(
      this.settings().search!({ text: text.trim(), item, signal }),
      signal,
      [],
    );
    this.cache().add(options);
    return options;
  }

  async valueFromText(text: string, item: T): Promise<unknown> {
    const find = async (label: string): Promise<Choice | undefined> => {
      const options = await this.candidatesFor(label, item);
      return optionLabelled(label, options) ?? options.find(({ value }) => String(value) === label.trim());
    };
    if (!this.isMultiple()) return text.trim() ? (await find(text))?.value : null;
    const found = await Promise.all(
      text
        .split(';')
        .filter((label) => label.trim())
        .map(find),
    );
    return found.includes(undefined) ? undefined : [...new Set(found.map((choice) => choice!.value))];
  }

  /** The option with exactly this label. If the server fails, the user is told. */
  async optionFor(label: string, item: T): Promise<Choice | undefined> {
    try {
      return optionLabelled(label, await this.candidatesFor(label, item));
    } catch {
      this.notices.current.set({ text: this.messages().lookupFailed });
      return undefined;
    }
  }

  private async candidatesFor(label: string, item: T): Promise<readonly Choice[]> {
    return this.isRemote() ? this.search(label, item, this.lifetime.signal) : this.matching('', item);
  }

  private optionsOf(item: T): readonly Choice[] {
    return this.settings().options?.(item).map(toChoice) ?? this.column.choices() ?? [];
  }

  private failureText(): string | null {
    this.cache().version();
    const { failure } = this.cache();
    const text = this.messages().labelsFailed(this.column.label());
    return failure && `${text} ${refusalFrom(failure.error, '').message ?? ''}`.trim();
  }
}
