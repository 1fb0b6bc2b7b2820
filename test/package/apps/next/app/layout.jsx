import 'react-espalier/styles.css';
import { Sidebar } from './Sidebar';

const pages = [
  { key: '/', title: 'Home' },
  { key: '/guides', title: 'Guides', children: [{ key: '/guides/install', title: 'Install' }] },
  { key: '/api', title: 'API', children: [{ key: '/api/props', title: 'Props' }] },
];

export const metadata = { title: 'Manual', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Sidebar pages={pages} />
        </nav>
        <main>{children}</main>
      </body>
    </html>
  );
}
