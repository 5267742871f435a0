// Leaves out what an app may not use, and gives types the names that they are exported under.
import { Converter, ReflectionFlag, ReflectionKind } from 'typedoc';
import { typeReferencesOf } from './types.mjs';

const LIFECYCLE_OR_GUARD = /^ng(On|After|Do|Template)/;
/** Angular's forms and the CDK's harness loader use these. */
const FOR_FRAMEWORK = /^(writeValue|registerOn(Change|Touched)|setDisabledState|hostSelector)$/;

export function publicNamesPlugin(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const reflection of Object.values(project.reflections))
      if (isHidden(reflection)) project.removeReflection(reflection);
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) showAsCalled(parameter);
    // An initialiser names what is private to its file.
    for (const constant of project.getReflectionsByKind(ReflectionKind.Variable))
      constant.defaultValue = undefined;
  });
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const reflection of Object.values(project.reflections))
      for (const type of typeReferencesOf(reflection)) usePublicName(type);
  });
}

function isHidden(reflection) {
  const { name, parent, signatures } = reflection;
  if (name.startsWith('ɵ')) return true;
  if (!parent?.kindOf(ReflectionKind.Class)) return false;
  if (reflection.kindOf(ReflectionKind.Constructor))
    return !!reflection.inheritedFrom || !signatures?.some(({ parameters }) => parameters?.length);
  return LIFECYCLE_OR_GUARD.test(name) || FOR_FRAMEWORK.test(name);
}

/** A caller sees neither a parameter's destructuring nor its default, only that it may be left out. */
function showAsCalled(parameter) {
  // `Partial<TreeListPlace>` gives `place`.
  const noun = /([A-Z][a-z]+)>*$/.exec(String(parameter.type).replace(/<[A-Z]>/, ''))?.[1];
  if (parameter.name === '__namedParameters') parameter.name = noun?.toLowerCase() ?? 'options';
  if (parameter.defaultValue) parameter.setFlag(ReflectionFlag.Optional);
  parameter.defaultValue = undefined;
}

function usePublicName(type) {
  if (type.reflection && !type.refersToTypeParameter) type.name = type.reflection.name;
}
