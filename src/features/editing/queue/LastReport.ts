/** What the app was last told of the data. */
export class LastReport {
  /** The change left no node, so empty data is no refetch. */
  isEmpty = false;
}
