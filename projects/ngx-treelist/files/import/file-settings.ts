import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import type { ImportedTree, TreeFile } from 'ngx-treelist/io';
import { ENCODINGS } from './encodings';
import { ImportSession } from './import-session';
import { Choices, choicesOf, ImportSelect } from './select';

const HEADER_ROWS_OFFERED = 50;
const LONGEST_SAMPLE = 60;

/** Corrects how a file is cut into a table, and how its values are spelled. */
@Component({
  selector: 'tl-import-file-settings',
  imports: [ImportSelect],
  templateUrl: './file-settings.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileSettings {
  readonly file = input.required<TreeFile>();
  readonly tree = input.required<ImportedTree>();

  protected readonly session = inject(ImportSession);
  protected readonly messages = ɵinjectMessages(ɵimportMessages);

  protected readonly sheets = computed<Choices<number>>(() =>
    this.file().sheets.map(({ name }, at) => [at, name]),
  );
  protected readonly headerRows = computed<Choices<number>>(() => {
    const { sheet, headerRow } = this.tree();
    const rows = this.file().sheets[sheet].rows.slice(0, Math.max(HEADER_ROWS_OFFERED, headerRow));
    const filled = Array.from(rows, (cells, at) => {
      const sample = cells?.filter((cell) => (cell ?? '') !== '').join(', ');
      return sample ? [[at + 1, `${at + 1}: ${sample.slice(0, LONGEST_SAMPLE)}`] as const] : [];
    });
    return [[0, this.messages().importNone], ...filled.flat()];
  });
  protected readonly delimiters = computed<Choices<string | undefined>>(() => {
    const { importDelimiters, importNone } = this.messages();
    const found = this.file().delimiter;
    const usual = choicesOf(importDelimiters);
    return found && found in importDelimiters ? usual : [...usual, [found, found ?? importNone]];
  });
  protected readonly encodings = computed<Choices<string>>(() => {
    const found = this.file().encoding!;
    const choices = new Map(ENCODINGS.map((name) => [name.toLowerCase(), name]));
    return [...(choices.has(found) ? choices : choices.set(found, found))];
  });
  protected readonly dateOrders = computed(() => this.orAutomatic(this.messages().importDateOrders));
  protected readonly decimals = computed(() => this.orAutomatic(this.messages().importDecimals));

  private orAutomatic<K extends string>(labels: Record<K, string>): Choices<K | undefined> {
    return [[undefined, this.messages().importAutomatic], ...choicesOf(labels)];
  }
}
