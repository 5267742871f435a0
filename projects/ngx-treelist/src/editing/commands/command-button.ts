import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectorRef,
  computed,
  Directive,
  effect,
  ElementRef,
  EmbeddedViewRef,
  inject,
  Injector,
  input,
  output,
  Type,
} from '@angular/core';
import type { Untyped } from '../../model/column-templates';
import type { TreeListCommandEvent } from '../../model/command-event';
import { injectFromList } from '../../model/owning-list';
import { RowContext } from '../../model/row-context';
import { ICONS } from '../../shared/icon';
import { nearestName } from '../../shared/nearest-name';
import { drawButtonContent, removeButtonContent, hasSpokenText } from './button-content';
import { injectCommands } from './commands';
import { TreeListToolbar } from './toolbar';

/**
 * Makes a button in the toolbar or in a row run a command. A button with no content shows the command's own label. A
 * button that is a component, as Material's are, keeps its own look.
 *
 * @example
 * ```html
 * <tl-toolbar><button tlCommand="add">New part</button></tl-toolbar>
 * ```
 */
@Directive({
  selector: '[tlCommand]',
  exportAs: 'tlCommand',
  host: {
    type: 'button',
    '[class.tl-button]': 'isStyled()',
    '[class.tl-quiet]': 'isStyled() && !!row',
    '[class.tl-icon-only]': 'isStyled() && iconOnly()',
    '[attr.data-command]': 'tlCommand()',
    '[attr.data-ends-edit]': 'endsEdit() || null',
    '[attr.title]': 'iconOnly() ? label() : null',
    '[attr.tabindex]': 'row && session()?.start?.mode !== "inline" ? -1 : null',
    '[attr.aria-disabled]': 'isUnavailable() || null',
    '[hidden]': 'isHidden()',
    '(mousedown)': 'keepEditorFocused($event)',
    '(click)': 'invoke()',
  },
})
export class TreeListCommand<T = Untyped> {
  /** The command to run: `add`, `edit`, `delete`, `save`, `cancel`, a feature's command, or any name of your own. */
  readonly tlCommand = input.required<string>();
  /** Whether the button shows only while its row is being edited. Other buttons in a row show only while it is not. */
  readonly showInEdit = input(false, { transform: booleanAttribute });
  /**
   * The button's icon: a built-in command's name, SVG path data on a 16 by 16 grid, the classes of an icon font, or
   * `none`.
   */
  readonly icon = input<string>();
  /** Whether only the icon shows. The label is still the tooltip and the accessible name. */
  readonly iconOnly = input(false, { transform: booleanAttribute });
  /** Whether to leave the button's look to your own classes, or to a directive such as `pButton`. */
  readonly unstyled = input(false, { transform: booleanAttribute });
  /**
   * Emits before the command's own event, and can cancel the command. In the toolbar, `item` is the focused row or
   * null.
   */
  readonly onClick = output<TreeListCommandEvent<T>>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly isComponent = isComponentHost();
  protected readonly row = inject(TreeListToolbar, { optional: true })
    ? null
    : inject(RowContext, { optional: true });
  private readonly commands = this.row
    ? constant(injectCommands<T>())
    : injectFromList(() => injectCommands<T>());

  private readonly key = computed(() => this.row?.row().key ?? null);
  private readonly command = computed(() => this.commands()?.find(this.tlCommand()));
  protected readonly session = computed(() => this.commands()?.sessionAt(this.key()));
  protected readonly label = computed(() => this.command()?.label(this.key()) ?? this.tlCommand());
  protected readonly isStyled = computed(() => !this.isComponent && !this.unstyled());
  protected readonly endsEdit = computed(
    () => this.showInEdit() || ['save', 'cancel'].includes(this.tlCommand()),
  );
  protected readonly isHidden = computed(() =>
    this.showInEdit() ? !this.session() : !!this.row && !!this.session(),
  );
  protected readonly isUnavailable = computed(
    () => !this.commands()?.isEnabled(this.tlCommand(), this.key()),
  );

  constructor() {
    // What a component shows is known only once it has been drawn.
    if (this.isComponent) afterRenderEffect(() => this.draw());
    else effect(() => this.draw());
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      afterRenderEffect(() => {
        if (
          !this.element.matches('button, a, input, [tabindex][role]') &&
          !this.element.querySelector('button') &&
          !warned.has(this.element.localName)
        ) {
          warned.add(this.element.localName);
          console.warn(
            `ngx-treelist: The keyboard cannot reach <${this.element.localName} tlCommand>. Put tlCommand on a button.`,
          );
        }
        const names =
          this.commands()
            ?.registry.all()
            .map(({ name }) => name) ?? [];
        const meant =
          !this.command() && !this.onClick['listeners']?.length && nearestName(this.tlCommand(), names);
        if (meant && !warned.has(this.tlCommand())) {
          warned.add(this.tlCommand());
          console.warn(`ngx-treelist: There is no command "${this.tlCommand()}". Did you mean "${meant}"?`);
        }
      });
    }
  }

  protected keepEditorFocused(event: MouseEvent): void {
    if (this.endsEdit() && this.session()) event.preventDefault();
  }

  protected invoke(): void {
    if (!this.isUnavailable())
      void this.commands()!.invoke(this.tlCommand(), this.key(), (event) => this.onClick.emit(event));
  }

  private draw(): void {
    const { element, isComponent } = this;
    removeButtonContent(element);
    const hasOwnLabel = isComponent ? hasSpokenText(element) : element.childNodes.length > 0;
    const hasOwnIcon = !this.isStyled() && !!element.querySelector('svg, img, i, [role="img"]');
    const showsIcon = this.isStyled() || (this.iconOnly() && !hasOwnIcon);
    const icon = this.icon() ?? (showsIcon ? this.command()?.icon : undefined) ?? 'none';
    const path = Object.hasOwn(ICONS, icon)
      ? ICONS[icon as keyof typeof ICONS]
      : /^M[\d\s.-]/.test(icon)
        ? icon
        : undefined;
    drawButtonContent(element, {
      path,
      iconClass: icon === 'none' ? undefined : icon,
      label: hasOwnLabel ? undefined : this.label(),
      isLabelUnseen: this.iconOnly() || hasOwnIcon,
    });
  }
}

/** Each row has its own copy of a button, so each warning is given only once. */
const warned = new Set<string>();

function constant<V>(value: V): () => V {
  return () => value;
}

/** On a component's element, the change detector is that of the component's own view. */
function isComponentHost(): boolean {
  const { context } = inject(ChangeDetectorRef) as EmbeddedViewRef<object>;
  return inject(Injector).get(context.constructor as Type<unknown>, null, { self: true }) === context;
}
