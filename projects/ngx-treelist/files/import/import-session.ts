import { computed, ErrorHandler, inject, Injectable, signal } from '@angular/core';
import {
  BuildOptions,
  buildTree,
  EncodingCandidate,
  FileMessage,
  ImportColumnChoice,
  ImportColumn,
  ImportedTree,
  ReadOptions,
  readTreeFile,
  TreeFile,
  TreeFileError,
} from 'ngx-treelist/io';
import { isCancellation, Job, JobOptions, messageOf, stage } from '../job';
import { Answers, choicesFrom, Question, questionsAbout } from './questions';

/** The options of `<tl-import>`: those of `importTree`, without `signal`, `onProgress` and `preview`. */
export type TreeListImportOptions = Omit<ReadOptions & BuildOptions, keyof JobOptions | 'preview'>;

/** The tree of a file whose import the user has confirmed. Its columns can be bound to `tl-column` as they are. */
export interface TreeListImportResult extends ImportedTree {
  /** The name of the file, with its extension. */
  readonly fileName: string;
}

type Guess = Pick<ImportedTree, 'hierarchy' | 'hierarchyReason' | 'hierarchyCandidates'>;

const PREVIEW_ROWS = 1000;

/** The state of one import: the guesses about the file, the user's corrections, and the resulting tree. */
@Injectable()
export class ImportSession {
  private readonly job = inject(Job);
  private readonly errorHandler = inject(ErrorHandler);
  private initialOptions: TreeListImportOptions = {};
  private read: { settings: string; file: TreeFile } | undefined;
  private running: Promise<void> | undefined;

  readonly source = signal<File | null>(null);
  readonly options = signal<TreeListImportOptions>({});
  readonly answers = signal<Answers>({});
  readonly questions = signal<readonly Question[]>([]);
  readonly error = signal<FileMessage | null>(null);
  /** What was guessed, kept while the user tries other choices. */
  readonly guess = signal<Guess | null>(null);
  readonly encodings = signal<readonly EncodingCandidate[]>([]);
  /** The first rows, from the last options that worked. */
  readonly preview = signal<{ file: TreeFile; tree: ImportedTree } | null>(null);
  /** Every row, once they are built for the present options. */
  readonly whole = signal<ImportedTree | null>(null);
  readonly isAnswered = computed(() => this.questions().every(({ option }) => this.answers()[option]));

  open(source: File, options: TreeListImportOptions): Promise<void> {
    this.close();
    this.source.set(source);
    this.options.set((this.initialOptions = options));
    return this.refresh();
  }

  close(): void {
    this.job.cancel();
    this.read = undefined;
    for (const state of [this.source, this.error, this.preview, this.whole, this.guess]) state.set(null);
    this.encodings.set([]);
    this.questions.set([]);
    this.answers.set({});
  }

  correct(change: TreeListImportOptions): void {
    this.options.update((options) => ({ ...options, ...change }));
    void this.refresh();
  }

  /** Applies a correction that changes which columns there are, and so resets the choices made about them. */
  correctTable(change: TreeListImportOptions): void {
    this.answers.set({});
    this.correct({ hierarchy: undefined, columns: this.initialOptions.columns, ...change });
  }

  correctColumn(key: string, change: ImportColumnChoice): void {
    this.correct({ columns: this.columnsWith({ [key]: change }) });
  }

  /** The current settings of a column, which the app may have named by its header. */
  choiceFor(key: string): ImportColumnChoice {
    const title = this.preview()?.tree.fileColumns.find((column) => column.key === key)?.title;
    const choices = new Map(Object.entries(this.options().columns ?? {}));
    return choices.get(key) ?? choices.get(title ?? key) ?? {};
  }

  answer(answers: Answers): void {
    this.answers.update((old) => ({ ...old, ...answers }));
    void this.refresh();
  }

  /** Waits for the whole tree. Resolves to null if there are no rows, a question is open or the file was closed. */
  async finish(): Promise<TreeListImportResult | null> {
    const source = this.source();
    await (this.running ?? (this.whole() ? undefined : this.refresh()));
    const tree = this.whole();
    if (!tree?.rowCount || !source || source !== this.source() || !this.isAnswered()) return null;
    return { ...tree, fileName: source.name };
  }

  private refresh(): Promise<void> {
    this.whole.set(null);
    const running: Promise<void> = this.job
      .run((job) => this.build(job))
      .catch((error) => this.running === running && this.fail(error))
      .then(() => {
        if (this.running === running) this.running = undefined;
      });
    return (this.running = running);
  }

  private fail(error: unknown): void {
    if (!this.preview()) this.source.set(null);
    if (isCancellation(error)) return;
    this.error.set(error instanceof TreeFileError ? error : { message: messageOf(error) });
    // A file that was moved or is a folder fails with a DOMException.
    if (!(error instanceof TreeFileError || error instanceof DOMException))
      this.errorHandler.handleError(error);
  }

  private async build(job: Required<JobOptions>): Promise<void> {
    const options = this.options();
    const settings = JSON.stringify([options.delimiter, options.encoding]);
    const isRead = this.read?.settings === settings;
    const file = isRead
      ? this.read!.file
      : await readTreeFile(this.source()!, { ...options, ...stage(job, 0, 0.4) });
    job.signal.throwIfAborted();
    this.read = { settings, file };

    // The questions come from a build without their answers, so that an answer can still be changed.
    const open = await buildTree(file, { ...options, preview: 0, ...stage(job, isRead ? 0 : 0.4, 0.7) });
    const questions = questionsAbout(open.columns);
    const answered = { ...options, columns: this.columnsWith(choicesFrom(questions, this.answers())) };
    const tree = withListFormats(
      await buildTree(file, { ...answered, preview: PREVIEW_ROWS, signal: job.signal }),
    );
    job.signal.throwIfAborted();
    this.questions.set(questions);
    if (!options.hierarchy) this.guess.set(open);
    if (!options.encoding) this.encodings.set(file.encodingCandidates ?? []);
    this.preview.set({ file, tree });
    this.error.set(null);

    const isWhole = tree.rows.length === tree.rowCount;
    const whole = isWhole ? tree : withListFormats(await buildTree(file, { ...answered, ...job }));
    job.signal.throwIfAborted();
    this.whole.set(whole);
  }

  private columnsWith(changes: Record<string, ImportColumnChoice>): Record<string, ImportColumnChoice> {
    const merged = Object.entries(changes).map(([key, change]) => [
      key,
      { ...this.choiceFor(key), ...change },
    ]);
    return { ...this.options().columns, ...Object.fromEntries(merged) };
  }
}

function withListFormats(tree: ImportedTree): ImportedTree {
  const columns = tree.columns.map((column): ImportColumn => {
    if (column.field === tree.idField && column.type === 'number')
      return { ...column, format: { useGrouping: false } };
    // A list's currency column must know its currency, which a file need not name.
    const lacksCurrency = column.type === 'currency' && !column.format;
    return lacksCurrency ? { ...column, type: 'number', format: { minimumFractionDigits: 2 } } : column;
  });
  return { ...tree, columns };
}
