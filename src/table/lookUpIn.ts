/** Makes the function that gives one of these messages: the app's own, or else the English one. */
export const lookUpIn =
  <Messages>(english: Messages) =>
  <Name extends keyof Messages>(props: { messages?: object }, name: Name): Messages[Name] =>
    (props.messages as Partial<Messages> | undefined)?.[name] ?? english[name];
