import { DomElementSchemaRegistry, TmplAstRecursiveVisitor, tmplAstVisitAll } from '@angular/compiler';
import ts from 'typescript';

const schema = new DomElementSchemaRegistry();
const OTHER_HTML = /^(aria-|data-|i18n|(class|style|for|tabindex|role|readonly|colspan|ngProjectAs)$)/;

/**
 * Angular takes an unknown attribute for plain HTML, and an unknown event for the DOM's. In an example either is
 * an input or output that has been misspelt or renamed.
 */
export function unknownAttributes(file, templateChecker) {
  const problems = [];
  for (const component of file.statements.filter(ts.isClassDeclaration)) {
    const check = (node, tag) => {
      if (tag.startsWith('app-') || tag.startsWith(':svg:')) return;
      const directives = templateChecker.getDirectivesOfNode(component, node) ?? [];
      const known = (kind) => [tag, 'div'].flatMap((element) => schema[kind](element));
      const isHtml = (name) =>
        OTHER_HTML.test(name) || known('allKnownAttributesOfElement').some((it) => it.toLowerCase() === name);
      const isInput = (name) =>
        directives.some(
          ({ inputs, selector }) => inputs.hasBindingPropertyName(name) || selector?.includes(`[${name}]`),
        );
      const isEvent = (name) =>
        directives.some(({ outputs }) => outputs.hasBindingPropertyName(name)) ||
        [...known('allKnownEventsOfElement'), 'focusin', 'focusout'].includes(name.split('.')[0]);
      for (const { name, sourceSpan } of [
        ...node.attributes.filter(({ name }) => !isInput(name) && !isHtml(name)),
        ...node.outputs.filter(({ name }) => !isEvent(name)),
      ]) {
        problems.push({ file, start: sourceSpan.start.offset, messageText: `<${tag}> has no "${name}".` });
      }
    };
    class Visitor extends TmplAstRecursiveVisitor {
      visitElement(element) {
        check(element, element.name);
        super.visitElement(element);
      }
      visitTemplate(template) {
        if (template.tagName === 'ng-template') check(template, template.tagName);
        super.visitTemplate(template);
      }
    }
    tmplAstVisitAll(new Visitor(), templateChecker.getTemplate(component) ?? []);
  }
  return problems;
}
