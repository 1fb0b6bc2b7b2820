import type { Key } from '../../../data/types';
import { withKeys } from '../../../model/changes/renameKeys';
import { inPlace, isNodeRow, keyInRowId, nodeRowId, placeInRowId } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { Editing } from '../state';

/** The keys that a server has given to new nodes. It says what each thing that names such a node is now. */
export class GivenKeys {
  constructor(private readonly keys: ReadonlyMap<string, Key>) {}

  key(key: Key): Key {
    return this.keys.get(String(key)) ?? key;
  }

  row(id: RowId): RowId {
    return isNodeRow(id) ? inPlace(nodeRowId(this.key(keyInRowId(id))), placeInRowId(id)) : id;
  }

  editing({ key, draft, afterKey, ...rest }: Editing): Editing {
    return {
      ...rest,
      key: this.key(key),
      draft: draft && withKeys(draft, this.keys),
      afterKey: afterKey == null ? afterKey : this.key(afterKey),
    };
  }
}

export interface KeyHolder {
  rekey(given: GivenKeys): void;
}

/** The parts that hold keys or rows outside the state. They hear of new keys at once, as a key press may precede the render. */
export class KeyHolders {
  readonly all = new Set<KeyHolder>();
}
