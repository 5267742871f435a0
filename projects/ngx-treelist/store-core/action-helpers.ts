import { filter, OperatorFunction } from 'rxjs';

/** An action, as `@ngrx/store` has them. It is spelt out, since a signal store does without that package. */
export interface TreeListAction {
  type: string;
}

/** An action creator, as `createAction` gives. */
export type TreeListActionCreator<P extends object = never> = TreeListAction &
  ([P] extends [never] ? () => TreeListAction : (props: P) => P & TreeListAction);

type AnyCreator = TreeListAction & ((props: never) => TreeListAction);

export function ofType<C extends readonly AnyCreator[]>(
  ...creators: C
): OperatorFunction<TreeListAction, ReturnType<C[number]>> {
  return filter((action): action is ReturnType<C[number]> =>
    creators.some(({ type }) => type === action.type),
  );
}

type Reduce<S> = (state: S, action: never) => S;

export type On<S> = <C extends AnyCreator>(
  creators: C | readonly C[],
  reduce: (state: S, action: ReturnType<C>) => S,
) => void;

/** `define` says what each kind of action does. */
export function reducerOf<S>(
  initial: S,
  define: (on: On<S>) => void,
): (state: S | undefined, action: TreeListAction) => S {
  const byType = new Map<string, Reduce<S>>();
  define((creators, reduce) => {
    for (const { type } of [creators].flat() as AnyCreator[]) byType.set(type, reduce);
  });
  return (state = initial, action) => byType.get(action.type)?.(state, action as never) ?? state;
}
