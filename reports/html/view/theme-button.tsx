import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useView } from './view-provider.js';

export function ThemeButton(): JSX.Element {
  const { view, change } = useView();
  const theme = view.theme === 'light' || view.theme === 'dark' ? view.theme : '';
  useLayoutEffect(() => void (document.documentElement.style.colorScheme = theme), [theme]);
  const switchTheme = (): void => {
    const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    change({ theme: isDark ? 'light' : 'dark' });
  };
  return (
    <button type="button" class="scripted" aria-label="Switch between light and dark" onClick={switchTheme}>
      ◐
    </button>
  );
}
