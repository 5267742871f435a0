import { Comment, ReflectionKind } from 'typedoc';
import { directives } from './angular-plugin.mjs';
import { objectTypesIn, typeReferencesOf } from './types.mjs';

const FENCED = /^```(html|ts)\n/m;

/** What the public API lacks: descriptions, examples, and exports of the types that its signatures name. */
export function documentationProblems(project) {
  const names = project.children
    .flatMap((module) => module.children ?? [])
    .filter((name) => !name.isReference());
  const problems = [
    ...[...project.children, ...names, ...names.flatMap(membersOf)]
      .filter((reflection) => !isDescribed(reflection))
      .map((reflection) => `${nameOf(reflection)} has no description.`),
    ...names
      .filter((name) => directives.has(name) && !hasExample(name))
      .map((name) => `${nameOf(name)} has no @example with a fenced html or ts block.`),
    ...Object.values(project.reflections).flatMap((reflection) =>
      typeReferencesOf(reflection)
        .filter(isUnexported)
        .map(({ name }) => `${nameOf(reflection)} names the type ${name}, which no entry point exports.`),
    ),
  ];
  return [...new Set(problems)];
}

/** A name's own members, and those of the object types that its type is made of. */
function membersOf(name) {
  return [...(name.children ?? []), ...objectTypesIn(name.type).flat()];
}

function isDescribed({ comment, signatures, getSignature, type }) {
  if (Comment.combineDisplayParts(comment?.summary).trim()) return true;
  const parts = signatures ?? (getSignature && [getSignature]) ?? type?.declaration?.signatures;
  return !!parts?.every(isDescribed);
}

function hasExample({ comment }) {
  return !!comment
    ?.getTags('@example')
    .some(({ content }) => FENCED.test(Comment.combineDisplayParts(content)));
}

function isUnexported({ reflection, refersToTypeParameter, symbolId }) {
  return (
    !reflection && !refersToTypeParameter && !!symbolId && !symbolId.fileName?.includes('/node_modules/')
  );
}

function nameOf(reflection) {
  const names = [];
  for (let at = reflection; !at.kindOf(ReflectionKind.SomeModule); at = at.parent)
    if (at.name !== '__type' && at.name !== names[0]) names.unshift(at.name);
  return names.join('.') || reflection.name;
}
