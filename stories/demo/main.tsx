/// <reference types="vite/client" />
import { createRoot } from 'react-dom/client';
import 'react-espalier/styles.css';
import 'react-espalier/table.css';
import { App } from './App';
import './demo.css';

// Vite reloads the page when its server is back, which would lose every edit. It first waits for this listener.
import.meta.hot?.on('vite:ws:disconnect', () => new Promise(() => {}));

createRoot(document.getElementById('root')!).render(<App />);
