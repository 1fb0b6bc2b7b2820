/** The last inputs and result of each derived value. */
export type Memo = Record<string, { inputs: readonly unknown[]; value: unknown } | undefined>;

/** Works a value out only if its inputs differ from those in `memo`, which must belong to a snapshot being built. */
export function remember<V>(memo: Memo, name: string, inputs: readonly unknown[], make: (last?: V) => V): V {
  const last = memo[name];
  if (last?.inputs.every((input, i) => input === inputs[i])) return last.value as V;
  const value = make(last?.value as V | undefined);
  memo[name] = { inputs, value };
  return value;
}
