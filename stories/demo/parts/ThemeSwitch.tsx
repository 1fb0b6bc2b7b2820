import type { ReactElement } from 'react';

export function ThemeSwitch(): ReactElement {
  return (
    <label className="theme">
      Theme
      <select onChange={({ target }) => (document.documentElement.style.colorScheme = target.value)}>
        <option value="light dark">System</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </select>
    </label>
  );
}
