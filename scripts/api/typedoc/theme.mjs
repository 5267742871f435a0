// The Markdown theme, with a table for each kind of member in place of a section for each member.
import { ReflectionKind } from 'typedoc';
import { MarkdownTheme, MarkdownThemeContext } from 'typedoc-plugin-markdown';
import { bindings, directives } from './angular-plugin.mjs';
import { code, table } from './table.mjs';
import { objectTypesIn, typeReferencesOf } from './types.mjs';

const SECTIONS = [
  { kind: 'input', title: 'Inputs', head: ['Input', 'Type'] },
  { kind: 'model', title: 'Two-way inputs', head: ['Input', 'Type'] },
  { kind: 'output', title: 'Outputs', head: ['Output', 'Emits'] },
  { kind: 'property', title: 'Properties', head: ['Property', 'Type'] },
  { kind: 'method', title: 'Methods', head: ['Method', 'Signature'] },
];

const kindOf = (member) => bindings.get(member)?.kind ?? (member.signatures ? 'method' : 'property');

function bindingName({ kind, name }) {
  return { input: name, model: `[(${name})]`, output: `(${name})` }[kind];
}

class AngularThemeContext extends MarkdownThemeContext {
  constructor(...args) {
    super(...args);
    const { declaration, groupIndex, memberWithGroups, someType } = this.partials;
    Object.assign(this.partials, {
      declaration: (model, options) =>
        objectTypesIn(model.type).length ? this.variantsPage(model) : declaration(model, options),
      groups: (model) =>
        model.groups.flatMap((group) => [`## ${group.title}`, groupIndex(indexOf(group))]).join('\n\n'),
      memberWithGroups: (model, options) =>
        model.kindOf([ReflectionKind.Project, ReflectionKind.Module])
          ? memberWithGroups(model, options)
          : this.typePage(model),
      signatureReturns: (signature) => this.typeLinks([...(signature.parameters ?? []), signature]),
      someType: (type, options) =>
        type?.reflection?.name === 'TreeListUntyped' ? '`any`' : someType(type, options),
    });
  }

  /** The page of a class, an interface or an object type. */
  typePage(model) {
    const comment = (parts) =>
      model.comment && this.partials.comment(model.comment, { headingLevel: 2, ...parts });
    const addOns = this.addOnRows(model);
    const members = model.children ?? [];
    return [
      comment({ showSummary: true, showTags: false }),
      this.facts(model, addOns.length > 0),
      comment({ showSummary: false, showTags: true }),
      ...SECTIONS.flatMap(({ kind, title, head }) => {
        const ofKind = members.filter((member) => kindOf(member) === kind);
        // An interface's order has a meaning, but a component has too many members to read through.
        const rows = (directives.has(model) ? ofKind.sort(byName) : ofKind).flatMap((it) =>
          this.memberRows(it),
        );
        return rows.length ? [`## ${title}`, table([...head, 'Description'], rows)] : [];
      }),
      addOns.length && '## Features',
      addOns.length && table(['Directive', 'Inputs and outputs', 'Description'], addOns),
    ]
      .filter(Boolean)
      .join('\n\n');
  }

  /** The page of a type that joins object types with `|` or `&`, with a table for each of them. */
  variantsPage(model) {
    const tables = objectTypesIn(model.type).map((members) =>
      table(
        ['Property', 'Type', 'Description'],
        members.flatMap((member) => this.memberRows(member)),
      ),
    );
    return [this.partials.declarationTitle(model), this.description(model.comment), ...tables].join('\n\n');
  }

  /** A code block cannot have links, so they follow it. */
  typeLinks(reflections) {
    const types = new Set(
      reflections.flatMap(typeReferencesOf).flatMap(({ reflection }) => reflection ?? []),
    );
    const links = [...types]
      .filter((type) => this.router.hasOwnDocument(type))
      .map((type) => this.link(type));
    return links.length ? `Types: ${links.join(', ')}` : '';
  }

  link(reflection) {
    return `[${reflection.name}](${this.urlTo(reflection)})`;
  }

  facts(model, hasAddOns) {
    const { selectors, exportAs } = directives.get(model) ?? {};
    const types = (list) => list?.map((type) => this.partials.someType(type)).join(', ');
    return Object.entries({
      'Import from': model.project.children
        .filter(({ children }) => children.some((child) => targetOf(child) === model))
        .map(({ name }) => code(name))
        .join(' or '),
      Selector: selectors?.map(code).join(', '),
      'Exported as': exportAs && code(exportAs),
      'Type parameters': model.typeParameters?.map(({ name }) => code(name)).join(', '),
      Extends: types(model.extendedTypes),
      'More inputs and outputs': hasAddOns && 'see the [features](#features), which are separate directives',
    })
      .flatMap(([label, text]) => (text ? `- **${label}:** ${text}` : []))
      .join('\n');
  }

  /** One row for a property, and one for each overload of a method. */
  memberRows(member) {
    const binding = bindings.get(member);
    const { isStatic, isOptional } = member.flags;
    const name = binding
      ? bindingName(binding)
      : `${isStatic ? 'static ' : ''}${member.name}${isOptional ? '?' : ''}`;
    const anchor = this.router.hasUrl(member) ? `<a id="${this.router.getAnchor(member)}"></a> ` : '';
    const initial = member.parent.kindOf(ReflectionKind.Class) ? binding?.defaultValue : member.defaultValue;
    const note = binding?.isRequired ? ' **Required.**' : initial ? ` Default: ${code(initial)}` : '';
    return (member.signatures ?? [member.getSignature ?? member]).map((part, at) => [
      (at ? '' : anchor) + code(name),
      member.signatures ? this.partials.functionType([part]) : this.partials.someType(part.type),
      this.description(part.comment ?? member.comment) + note,
    ]);
  }

  description(comment) {
    const deprecation = comment?.getTag('@deprecated');
    const text = (parts) => this.helpers.getCommentParts(parts ?? []);
    return text(comment?.summary) + (deprecation ? ` **Deprecated.** ${text(deprecation.content)}` : '');
  }

  /** The directives whose selectors add attributes to this component's element. */
  addOnRows(model) {
    const elements = directives.get(model)?.selectors.filter((selector) => !selector.includes('[')) ?? [];
    const applies = (selector) => elements.some((element) => selector.startsWith(`${element}[`));
    return model.project
      .getReflectionsByKind(ReflectionKind.Class)
      .filter((other) => directives.get(other)?.selectors.some(applies))
      .sort(byName)
      .map((other) => [
        this.link(other),
        (other.children ?? [])
          .flatMap((it) => (bindings.has(it) ? code(bindingName(bindings.get(it))) : []))
          .join(', '),
        this.description(other.comment),
      ]);
  }
}

const targetOf = (name) => (name.isReference() ? name.getTargetReflectionDeep() : name);
const byName = (a, b) => a.name.localeCompare(b.name, 'en');

/** A name that two entry points export has one page, to which both of them link. */
function indexOf({ title, children }) {
  return { title, children: children.map(targetOf).sort(byName) };
}

export class AngularTheme extends MarkdownTheme {
  getRenderContext(page) {
    return new AngularThemeContext(this, page, this.application.options);
  }
}
