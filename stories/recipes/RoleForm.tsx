import type { ReactElement } from 'react';
import Tree, { type DataNode, type Key } from 'react-espalier';
import { useController, useForm } from 'react-hook-form';

interface Role {
  permissions: Key[];
}

export function RoleForm({ options, onSave }: { options: DataNode[]; onSave: (role: Role) => void }): ReactElement {
  const { control, handleSubmit } = useForm<Role>({ defaultValues: { permissions: [] } });
  const { field, fieldState } = useController({
    control,
    name: 'permissions',
    rules: { required: 'Choose at least one permission.' },
  });
  return (
    <form onSubmit={handleSubmit(onSave)}>
      <Tree
        ref={field.ref}
        aria-label="Permissions"
        aria-invalid={fieldState.invalid}
        aria-describedby="permissions-error"
        treeData={options}
        checkable
        selectable={false}
        checkStrategy="leaf"
        checkedKeys={field.value}
        onCheck={(keys) => field.onChange(keys)}
        onBlur={field.onBlur}
      />
      <p id="permissions-error">{fieldState.error?.message}</p>
      <button type="submit">Save</button>
    </form>
  );
}
