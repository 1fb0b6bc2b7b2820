import { createRoot } from 'react-dom/client';
import 'react-espalier/styles.css';
import 'react-espalier/table.css';
import { App } from './App';
import './demo.css';

createRoot(document.getElementById('root')!).render(<App />);
